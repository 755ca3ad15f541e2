import fs from 'node:fs';
import path from 'node:path';
import { readText } from '../../src/content/long-text';
import { SiteIndex } from '../../src/inventory/site-index';
import { respond } from '../../src/render/respond';
import { BUILT_IN_NAMES } from '../../src/scenarios/read';
import { ROOT, source, STARTER } from '../support/site';
import { siteIn } from './support';

const slugsOf = (entries) => entries.map(({ record }) => record.slug);
const LIST = { 'index.hbs': '{{#foreach posts}}{{slug}} {{/foreach}}' };

describe('built in', () => {
  test('each file in fixtures/scenarios is one', () => {
    const files = fs.readdirSync(path.join(ROOT, 'fixtures/scenarios'));
    const names = files.flatMap((name) => /(.*)\.yaml$/.exec(name)?.[1] ?? []);
    expect(names.sort()).toEqual([...BUILT_IN_NAMES].sort());
  });

  test.each(BUILT_IN_NAMES)('%s renders, with its menus and images', async (name) => {
    const { site, store } = await siteIn(name, { theme: STARTER });
    expect(new SiteIndex(site).diagnostics()).toEqual([]);
    const { navigation, secondary_navigation } = site.services.settings;
    const images = JSON.stringify([store.posts, store.pages]).match(
      /\/content\/images\/scenarios\/\w+\.jpg/g,
    );
    const menus = [...navigation, ...secondary_navigation].map(({ url }) => url);
    const links = name === 'one-post' ? [] : menus.filter((url) => url.startsWith('/'));
    for (const url of new Set(['/', ...links, ...(images ?? [])])) {
      expect([url, (await respond(site, url)).status]).toEqual([url, 200]);
    }
  });

  test('empty and one-post drop posts, and leave the loaded site alone', async () => {
    const empty = await siteIn('empty');
    expect([empty.store.posts, empty.store.pages, empty.store.tags]).toEqual([[], [], []]);
    expect(empty.loaded.parts.content.store.posts.length).toBeGreaterThan(50);
    expect(slugsOf((await siteIn('one-post')).store.posts)).toEqual(['the-last-keeper-of-skerrow']);
  });

  test('no-images leaves no image field, and keeps the text', async () => {
    const { html } = await siteIn('no-images', {
      files: {
        'package.json': { config: { custom: { hero: { type: 'image' } } } },
        'index.hbs':
          '{{@site.logo}}{{@site.icon}}{{@site.cover_image}}{{@custom.hero}}{{#foreach posts}}{{feature_image}}{{primary_author.profile_image}}{{primary_tag.feature_image}}{{{html}}}{{/foreach}}',
      },
      content: source({
        settings: { logo: '/a.png', icon: '/a.png', cover_image: '/a.png' },
        custom: { hero: '/a.png' },
        tags: [{ name: 'T', feature_image: '/a.png' }],
        authors: [{ name: 'A', profile_image: '/a.png' }],
        posts: [{ title: 'P', html: 'Text', feature_image: '/a.png', tags: ['T'] }],
      }),
    });
    expect(await html('/')).toBe('Text');
  });

  test('longform has long articles with headings and sized images', async () => {
    const { store } = await siteIn('longform', { content: source({}) });
    expect(store.posts).toHaveLength(2);
    for (const { record } of store.posts) {
      const html = readText(record.html);
      expect(html.replace(/<[^>]+>/g, '').split(/\s+/).length).toBeGreaterThan(1950);
      expect(html.match(/<h[23] id=/g).length).toBeGreaterThan(10);
      expect(html).toContain('width="1400" height="900"');
    }
  });

  test('extremes has 30 tags and 12 authors on a post', async () => {
    const { posts } = (await siteIn('extremes')).store;
    expect(Math.max(...posts.map(({ tags }) => tags.length))).toBe(30);
    expect(Math.max(...posts.map(({ authors }) => authors.length))).toBe(12);
  });
});

describe('over any content', () => {
  const content = source({
    tags: [{ name: 'News', description: 'Old' }],
    posts: [
      {
        title: 'Old',
        html: '<p>Secret</p>',
        tags: ['News'],
        authors: ['Ann'],
        published_at: '2020-01-01',
      },
      { title: 'Draft', status: 'draft' },
    ],
  });
  const inYaml = (body, files = LIST, more = {}) =>
    siteIn('a', { yaml: `scenarios: { a: { ${body} } }`, content, files, ...more });

  test('new posts come first in the order written, whatever the clock says', async () => {
    const body = 'posts: [{ title: One }, { title: Two }]';
    const [early, late] = [await inYaml(body), await inYaml(body, LIST, { now: '2031-01-01' })];
    expect(await early.html('/')).toBe('one two old ');
    const dates = ({ store }) => store.posts.map(({ record }) => record.published_at);
    expect(dates(late)).toEqual(dates(early));
  });

  test('a known slug changes only what is named, and gating holds', async () => {
    const post =
      '{{#post}}{{title}} {{primary_tag.description}} {{primary_author.name}} {{html}}{{/post}}';
    const { html, store } = await inYaml(
      'posts: [{ slug: old, visibility: paid }, { slug: draft, featured: true }], tags: [{ slug: news, description: New }]',
      { ...LIST, 'post.hbs': post },
    );
    expect(await html('/old/')).toBe('Old New Ann ');
    expect(slugsOf(store.posts)).toEqual(['old']);
    expect(store.posts[0].record.html).toBe('<p>Secret</p>');
  });

  test("a new post shares the content's tags and authors", async () => {
    const { store } = await inYaml('posts: [{ title: New, tags: [news, Fresh] }]');
    expect(store.tags.map((tag) => [tag.slug, store.postCount(tag)])).toEqual([
      ['news', 2],
      ['fresh', 1],
    ]);
    expect(store.authors.map(({ name }) => name)).toEqual(['Ann']);
  });

  test('a mistyped slug is reported', async () => {
    const { site } = await inYaml('posts: [{ slug: olds, featured: true }]');
    expect(site.parts.content.diagnostics).toMatchObject([
      { code: 'bad-scenario', line: 1, hint: 'Did you mean "old"?' },
    ]);
  });

  test('settings, recommendations and images reach the page, in a subdirectory too', async () => {
    const { html } = await inYaml(
      'settings: { title: "<T>", logo: /assets/l.png, total_members: 40 }, recommendations: [{ url: "https://example.com/", title: Friend }], posts: [{ slug: old, feature_image: /content/images/scenarios/wood.jpg }]',
      {
        'index.hbs':
          '{{@site.title}} {{@site.logo}} {{total_members}} {{#foreach posts}}{{feature_image}}{{/foreach}} {{recommendations}}',
      },
      { url: 'https://site.test/blog' },
    );
    const page = await html('/blog/');
    expect(page).toContain(
      '&lt;T&gt; https://site.test/blog/assets/l.png 40 https://site.test/blog/content/images/scenarios/wood.jpg',
    );
    expect(page).toContain('Friend');
  });
});
