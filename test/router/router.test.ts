import fc from 'fast-check';
import { Permalink } from '../../src/router/permalink';
import { source, testSite } from '../support/site';

const THEME = {
  'index.hbs': '{{#foreach posts}}{{slug}}{{/foreach}}',
  'post.hbs': '{{#post}}{{slug}}{{/post}}',
};
const POSTS = [
  { slug: 'plain', tags: ['news'], authors: ['ann'] },
  { slug: 'with-many-hyphens', tags: ['field-notes'], authors: ['ann-lee'] },
  { slug: '2024', authors: ['ann'] },
  { slug: '日本語', tags: ['#inner', 'news'], authors: ['ann'] },
].map((post, at) => ({ ...post, title: post.slug, published_at: `2024-0${at + 1}-09T23:30:00Z` }));
const siteWith = (routes, options = {}) =>
  testSite({ ...THEME, 'routes.yaml': routes }, { content: source({ posts: POSTS }), ...options });
const collection = (permalink) => `collections:\n  /: { permalink: '${permalink}' }\n`;

describe('permalinks', () => {
  test('fill every token, and redirect a wrong date or tag to the right one', async () => {
    const site = await siteWith(
      collection('/{primary_author}/{primary_tag}/{year}/{month}/{day}/{slug}/'),
    );
    expect(site.urls()).toEqual(
      expect.arrayContaining(['/ann/news/2024/01/09/plain/', '/ann/all/2024/03/09/2024/']),
    );
    const { status, headers } = await site.render('/ann/other/1999/01/09/plain/?a=1');
    expect([status, headers.location]).toEqual([301, '/ann/news/2024/01/09/plain/?a=1']);
  });

  test('of any shape lead back to each post', async () => {
    const token = fc.constantFrom('{year}', '{month}', '{day}', '{id}', 'blog', 'a+b', '(x)');
    const whole = fc.constantFrom('{primary_tag}', '{primary_author}');
    const joint = fc.constantFrom('/', '/', '-', '_', '.');
    const piece = fc.oneof(
      fc.tuple(token, joint).map((pair) => pair.join('')),
      whole.map((name) => `/${name}/`),
    );
    const pieces = fc.uniqueArray(piece, { maxLength: 4, selector: (text) => /\w+/.exec(text)[0] });
    const property = fc.asyncProperty(pieces, async (start) => {
      const site = await siteWith(collection(`/${start.join('')}{slug}/`.replace(/\/+/g, '/')));
      const pages = await Promise.all(
        site
          .urls()
          .slice(1)
          .map((url) => site.render(url)),
      );
      expect(pages.map(({ body }) => body).sort()).toEqual(POSTS.map(({ slug }) => slug).sort());
    });
    await fc.assert(property, { seed: 4, numRuns: 40 });
  });

  test('match no path but one that they would write', () => {
    const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
    const template = text(
      '{slug}',
      '{year}',
      '{',
      '}',
      '/',
      '-',
      'a',
      '.',
      '\\',
      '[',
      ']',
      '^',
      '(',
      '*',
    );
    let matched = 0;
    const property = fc.property(template, text('a', '1', '-', '/', '.', ']'), (pattern, value) => {
      const permalink = new Permalink(`/${pattern}/`);
      const path = permalink.fill(() => value);
      const found = permalink.match(path);
      fc.pre(found !== undefined && !/(\{\w+\}).*\1/.test(pattern));
      expect(permalink.fill((name) => found[name])).toBe(path);
      if (Object.keys(found).length > 0) matched++;
    });
    fc.assert(property, { seed: 6, numRuns: 1000 });
    expect(matched).toBeGreaterThan(50);
  });

  test('do not backtrack on a long path', async () => {
    const site = await siteWith(collection('/{year}-{month}-{day}-{primary_tag}-{id}-{slug}/'));
    expect((await site.render(`/${'1-'.repeat(4000)}/x/`)).status).toBe(404);
  });
});

test('a post belongs to the first collection that matches it', async () => {
  const site = await siteWith(`collections:
  /news/: { permalink: '/news/{slug}/', filter: 'primary_tag:news' }
  /: { permalink: '/{slug}/' }`);
  expect((await site.render('/news/')).body).toBe('plain');
  expect((await site.render('/')).body).not.toContain('plain');
  expect(site.urls().filter((url) => url.includes('plain'))).toEqual(['/news/plain/']);
});

test('a thousand routes work as ten do', async () => {
  const numbers = Array.from({ length: 334 }, (_, at) => at);
  const routes = [
    'routes:',
    ...numbers.map((at) => `  /route-${at}/: post`),
    ...numbers.map((at) => `  /channel-${at}/: { controller: channel, filter: 'tag:field-notes' }`),
    'collections:',
    ...numbers.map(
      (at) =>
        `  /c${at}/: { permalink: '/c${at}/{slug}/', filter: 'tag:${at === 333 ? '-none' : 'none'}' }`,
    ),
  ];
  const site = await siteWith(routes.join('\n'));
  expect(site.urls()).toHaveLength(1002 + POSTS.length);
  expect(site.diagnostics()).toEqual([]);
  for (const at of [0, 170, 333]) {
    expect((await site.render(`/route-${at}/`)).contexts).toEqual([`route-${at}`]);
    expect((await site.render(`/channel-${at}/`)).body).toBe('with-many-hyphens');
  }
  expect((await site.render('/c333/plain/')).body).toBe('plain');
});

describe.each(['', '/blog'])('on a site at "%s/"', (base) => {
  let site;
  beforeAll(async () => {
    site = await testSite(THEME, { url: `http://example.test${base}` });
  });

  test.each([
    ['/about?a=B', '/about/?a=B'],
    ['/About/', '/about/'],
    ['/page/1/', '/'],
    ['/tag/news/page/1/', '/tag/news/'],
    ['/entry-1/amp/', '/entry-1/'],
    ['/feed/', '/rss/'],
  ])('%s redirects to %s', async (from, to) => {
    const { status, headers } = await site.render(base + from);
    expect([status, headers.location]).toEqual([301, base + to]);
  });

  test('no path crashes, or is redirected off the site', async () => {
    const unit = fc.constantFrom(
      ...'/ / / \\ %2f %5C %09 \t \r\n . .. %2e @ : ? # % %00 é \ud800 Other.test other.test https: amp/ page/1/ feed/ entry-1 tag/news content/images/size/w7/ favicon.png'.split(
        ' ',
      ),
    );
    let redirects = 0;
    const property = fc.asyncProperty(fc.string({ unit, maxLength: 6 }), async (path) => {
      const { status, headers } = await site.render(`${base}/${path}`);
      expect(status).toBeLessThan(500);
      if (!headers.location) return;
      redirects++;
      expect(headers.location).toMatch(/^[\x21-\x7e]+$/);
      expect(new URL(headers.location, 'http://example.test/a/').origin).toBe(
        'http://example.test',
      );
    });
    await fc.assert(property, { seed: 8, numRuns: 1500 });
    expect(redirects).toBeGreaterThan(500);
  });
});
