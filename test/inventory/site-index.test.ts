import { source, testSite } from '../support/site';

const THEME = { 'index.hbs': '', 'post.hbs': '' };
const routesWith = (permalink) => `collections:\n  /:\n    permalink: ${permalink}\n`;
const content = source({
  posts: ['One', 'Two', 'Three'].map((title) => ({
    title,
    tags: [title === 'One' ? 'News' : '#inner'],
    authors: ['Ann'],
  })),
  pages: [
    { title: 'About', authors: ['Ann'] },
    { title: 'Later', status: 'scheduled' },
  ],
});

test('urls() lists each page once, with paging and the subdirectory, and each renders', async () => {
  const files = { ...THEME, 'package.json': { config: { posts_per_page: 2 } } };
  const site = await testSite(files, { content, url: 'http://example.test/blog/' });
  const paths =
    '/ /about/ /author/ann/ /author/ann/page/2/ /one/ /page/2/ /tag/news/ /three/ /two/';
  expect(site.urls().sort()).toEqual(paths.split(' ').map((each) => `/blog${each}`));
  for (const url of site.urls()) expect((await site.render(url)).status).toBe(200);
  for (const url of ['/one/', '/blogone/', '/blog/page/3/', '/blog/later/']) {
    expect((await site.render(url)).status).toBe(404);
  }
  expect(site.diagnostics()).toEqual([]);
});

describe('routing problems', () => {
  const USUAL = routesWith('/{slug}/');

  test.each([
    ['missing-template', `routes:\n  /a/: psot\n${USUAL}`, /\/a\/ needs psot\.hbs/, 2],
    [
      'missing-route-data',
      `routes:\n  /a/:\n    template: post\n    data: page.later\n${USUAL}`,
      /\/a\/ is not found, because no published page has the slug "later"/,
      4,
    ],
    [
      'missing-route-data',
      `${USUAL}  /gone/:\n    permalink: /gone/{slug}/\n    data: page.gone\n`,
      /\/gone\/ is not found/,
      6,
    ],
    [
      'bad-filter',
      `routes:\n  /a/:\n    controller: channel\n    filter: tga:news\n${USUAL}`,
      /"tga"/,
      4,
    ],
    ['unclaimed-posts', `${USUAL}    filter: tag:news\n`, /2 posts.*(two, three|three, two)/, 1],
    [
      'url-collision',
      `routes:\n  /about/: post\n${USUAL}`,
      /route \/about\/ and the page "About"/,
      2,
    ],
  ])('reports %s, with its line', async (code, routes, message, line) => {
    const site = await testSite({ ...THEME, 'routes.yaml': routes }, { content });
    expect(site.diagnostics()).toMatchObject([
      { code, line, message: expect.stringMatching(message) },
    ]);
  });

  test('reports a redirect that hides a page, which urls() leaves out', async () => {
    const site = await testSite(
      { ...THEME, 'redirects.yaml': '301:\n  ^/about/$: /one/\n' },
      { content },
    );
    expect(site.diagnostics()).toMatchObject([{ code: 'redirect-hides-page', line: 2 }]);
    expect(site.urls()).not.toContain('/about/');
  });
});

test('says when the search index cannot hold every post', async () => {
  const codesWith = async (length) => {
    const posts = Array.from({ length }, (_, at) => ({ title: `Post ${at}` }));
    const site = await testSite(THEME, { content: source({ posts }) });
    return site.diagnostics().map(({ code }) => code);
  };
  expect(await codesWith(10_000)).not.toContain('search-limit');
  expect(await codesWith(10_001)).toContain('search-limit');
});
