import { load } from 'cheerio';
import fs from 'node:fs';
import { createSite } from '../../src';
import { NOW, REFERENCE, ROOT, source, STARTER, testSite } from '../support/site';

const API = '/ghost/api/content';
const escaped = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

test.each([
  '__aSyNcId__',
  '__aSyNcId_<_abc__',
  "$& $1 $` $' $$",
  '</script><b>',
  '<!--<script>',
  ']]>',
  '{{title}} {{> a}}',
  '"q" \\ \u2028',
])('%j stays text in pages, JSON-LD, feeds and the API', async (odd) => {
  const text = `a ${odd} z`;
  const html = `<p>${escaped(text)}</p>`;
  const post = {
    slug: 'it',
    title: text,
    html,
    custom_excerpt: text,
    tags: [{ name: text, slug: 'tag' }],
    authors: [{ name: text, slug: 'ann' }],
  };
  const site = await testSite(
    {
      'default.hbs':
        '<head><title>{{meta_title}}</title>{{ghost_head}}</head><h2>{{{block "late"}}}</h2>{{{body}}}',
      'index.hbs': '',
      'post.hbs': `{{!< default}}{{#post}}{{#contentFor "late"}}{{title}}{{/contentFor}}
          <h1>{{title}}</h1><main>{{content}}</main><h3>{{tags}}</h3><h4>{{authors}}</h4><h5>{{excerpt}}</h5>{{/post}}
          {{#get "posts"}}{{#foreach posts}}<h6>{{title}}</h6>{{/foreach}}{{/get}}<nav>{{navigation}}</nav>`,
    },
    {
      content: source({
        posts: [post],
        settings: { title: text, navigation: [{ label: text, url: '/' }] },
      }),
      apiKey: 'k',
    },
  );

  const page = load((await site.render('/it/')).body);
  for (const name of ['title', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'main', 'nav']) {
    expect([name, page(name).text().trim()]).toEqual([name, text]);
  }
  for (const name of ['og:title', 'og:site_name', 'og:description', 'article:tag']) {
    expect(page(`meta[property="${name}"]`).attr('content')).toBe(text);
  }
  expect(JSON.parse(page('script[type="application/ld+json"]').text())).toMatchObject({
    headline: text,
    description: text,
    keywords: text,
    author: { name: text },
    publisher: { name: text },
  });

  const feed = load((await site.render('/rss/')).body, { xml: true });
  for (const name of [
    'channel > title',
    'image > title',
    'item > title',
    'category',
    'dc\\:creator',
  ]) {
    expect(feed(name).text()).toBe(text);
  }
  expect(load(feed('content\\:encoded').text()).text()).toBe(text);
  const { posts } = JSON.parse((await site.render(`${API}/posts/?key=k`)).body);
  expect(posts).toMatchObject([{ title: text, html }]);
});

test.each(['constructor', '__proto__', 'length'])('%s is an ordinary slug', async (slug) => {
  const named = { slug, name: 'Name' };
  const files = {
    'index.hbs': '{{body_class}}:{{#foreach posts}}{{title}}{{/foreach}}',
    'post.hbs': `{{#get "posts" filter="tag:{{post.slug}}+author:${slug}"}}{{posts.[0].title}}{{/get}}{{t "${slug}"}}`,
  };
  const content = source({ posts: [{ slug, title: 'Found', tags: [named], authors: [named] }] });
  const [site, empty] = await Promise.all(
    [content, source({})].map((each) => testSite(files, { content: each, apiKey: 'k' })),
  );
  const expected = {
    [`/${slug}/`]: `Found${slug}`,
    [`/tag/${slug}/`]: `tag-template tag-${slug}:Found`,
    [`/author/${slug}/`]: `author-template author-${slug}:Found`,
    [`${API}/posts/slug/${slug}/?key=k&fields=title`]: `{"posts":[{"title":"Found","slug":"${slug}"}]}`,
  };
  for (const [url, body] of Object.entries(expected)) {
    expect((await site.render(url)).body).toBe(body);
    expect((await empty.render(url)).status).toBe(404);
  }
  expect(site.urls()).toEqual(['/', ...Object.keys(expected).slice(0, 3)]);
});

describe('secrets', () => {
  const dump = '{{{json this}}}{{{json @site}}}{{{json @custom}}}{{ghost_head}}{{ghost_foot}}';
  const queries = ['posts', 'pages', 'tags', 'authors', 'tiers', 'newsletters'].map(
    (name) =>
      `{{#get "${name}" limit="all" include="tags,authors,tiers" formats="html,plaintext"}}{{{json this}}}{{/get}}`,
  );
  const neighbours =
    '{{#post}}{{#prev_post}}{{{json this}}}{{/prev_post}}{{#next_post}}{{{json this}}}{{/next_post}}{{/post}}';
  const DUMPING = {
    'index.hbs': dump,
    'home.hbs': queries.join(''),
    'post.hbs': dump + neighbours,
  };

  async function secretsSeen(site, member) {
    const resources =
      'posts pages tags authors tiers newsletters settings search-index/posts search-index/tags search-index/authors'.split(
        ' ',
      );
    const shapes = [
      '',
      'include=tags,authors,tiers&formats=html,plaintext,lexical,mobiledoc',
      'fields=excerpt,plaintext,email',
    ];
    const urls = [
      ...site.urls().flatMap((url) => [url, `${url}rss/`]),
      ...['', '-posts', '-pages', '-tags', '-authors'].map((kind) => `/sitemap${kind}.xml`),
      ...['a-draft', 'scheduled', 'email-only', 'draft-page'].map((slug) => `/${slug}/`),
      ...JSON.parse(fs.readFileSync(REFERENCE, 'utf8')).db[0].data.posts.flatMap(({ uuid }) => [
        `/p/${uuid}/`,
        `/email/${uuid}/`,
      ]),
      ...resources.flatMap((name) =>
        shapes.map((shape) => `${API}/${name}/?key=k&limit=all&${shape}`),
      ),
    ];
    const seen = new Set();
    for (const url of urls) {
      const { status, body } = await site.render(url, { member });
      expect(status).toBeLessThan(500);
      for (const [secret] of body.matchAll(
        /(MEMBERS|PAID|PATRON)?-SECRET|(owner|writer|editor|guest)@example\.com/g,
      ))
        seen.add(secret);
    }
    return [...seen].sort();
  }

  test('each reader sees their own gated text and nothing more, whatever a theme prints', async () => {
    const site = await testSite(DUMPING, { apiKey: 'k' });
    expect(await secretsSeen(site, 'paid')).toEqual(['MEMBERS-SECRET', 'PAID-SECRET']);
    expect(await secretsSeen(site, 'free')).toEqual(['MEMBERS-SECRET']);
    expect(await secretsSeen(site, 'visitor')).toEqual([]);
  });

  test.each([STARTER, `${ROOT}/fixtures/themes/probe`])(
    'none reaches a visitor through a whole theme (%#)',
    async (theme) => {
      const site = await createSite({ theme, content: REFERENCE, apiKey: 'k', now: NOW });
      expect(await secretsSeen(site)).toEqual([]);
    },
  );
});
