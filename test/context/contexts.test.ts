import { source, testSite } from '../support/site';

const NAMES = ['home', 'index', 'paged', 'post', 'page', 'tag', 'author'];
const PROBE = `{{body_class}}|${NAMES.map((name) => `{{#is "${name}"}}${name} {{/is}}`).join('')}`;
const content = source({
  posts: ['One', 'Two'].map((title) => ({
    title,
    tags: ['News', '#inner'],
    authors: ['Ann'],
    custom_template: 'custom-wide',
    featured: title === 'One',
  })),
  pages: [{ title: 'About', tags: ['Info'], authors: ['Ann'], custom_template: 'custom-wide' }],
});
const siteWith = (names, options = {}, files = {}) =>
  testSite(
    {
      'package.json': { config: { posts_per_page: 1 } },
      ...Object.fromEntries(names.map((name) => [`${name}.hbs`, PROBE])),
      ...files,
    },
    { content, ...options },
  );

test.each([
  ['/', 'home index', 'home-template', 'home-template'],
  ['/page/2/', 'paged index', 'paged', 'paged archive-template'],
  [
    '/one/',
    'post',
    'post-template tag-news tag-hash-inner',
    'post-template tag-news tag-hash-inner',
  ],
  [
    '/about/',
    'page',
    'page-template page-about tag-info',
    'post-template page page-template page-about tag-info',
  ],
  ['/tag/news/', 'tag', 'tag-template tag-news', 'tag-template tag-news'],
  [
    '/tag/news/page/2/',
    'paged tag',
    'tag-template tag-news paged',
    'tag-template tag-news paged archive-template',
  ],
  ['/author/ann/', 'author', 'author-template author-ann', 'author-template author-ann'],
  ['/nothing/', '', '', ''],
])('%s has the contexts "%s" and the classes "%s"', async (url, contexts, usual, legacy) => {
  for (const [legacyClasses, classes] of [
    [false, usual],
    [true, legacy],
  ]) {
    const page = await (await siteWith(['index', 'post', 'error'], { legacyClasses })).render(url);
    const [printed, matched] = page.body.split('|');
    expect(page.contexts.join(' ')).toBe(contexts);
    expect(matched.trim().split(' ').sort()).toEqual(contexts.split(' ').sort());
    expect([printed, page.bodyClasses.join(' ')]).toEqual([classes, classes]);
  }
});

test.each([
  ['/', ['home', 'index']],
  ['/page/2/', ['index']],
  ['/one/', ['post-one', 'custom-wide', 'post']],
  ['/about/', ['page-about', 'custom-wide', 'page', 'post']],
  ['/tag/news/', ['tag-news', 'tag', 'index']],
  ['/author/ann/', ['author-ann', 'author', 'index']],
  ['/nothing/', ['error-404', 'error-4xx', 'error']],
])('%s is rendered by the first of %j, with the same classes', async (url, candidates) => {
  const bodies = new Set();
  for (const [at, template] of candidates.entries()) {
    const page = await (await siteWith(candidates.slice(at))).render(url);
    expect(page).toMatchObject({ candidates, template });
    bodies.add(page.body);
  }
  expect(bodies.size).toBe(1);
});

test('without an error template, the built-in page is used', async () => {
  const page = await (await siteWith(['index'])).render('/nothing/');
  expect(page).toMatchObject({
    status: 404,
    template: null,
    body: expect.stringContaining('<h1>404</h1>'),
  });
});

test('{{post_class}} names tags, featuring and a missing image', async () => {
  const site = await siteWith(['index'], {}, { 'post.hbs': '{{#post}}{{post_class}}{{/post}}' });
  expect((await site.render('/one/')).body).toBe('post tag-news tag-hash-inner featured no-image');
});

test.each([
  ['/', ['home', 'index', 'page'], ['landing'], ['home-template', 'tag-info']],
  ['/team/us/', ['teamus'], ['landing'], []],
  ['/picks/', ['picks', 'tag'], ['picks', 'index'], ['tag-template', 'tag-news']],
  ['/blog/', ['blog'], ['list', 'blog', 'index'], []],
  ['/blog/page/2/', ['paged', 'blog'], ['list', 'blog', 'index'], ['paged']],
])('the declared route %s has the contexts %j', async (url, contexts, candidates, bodyClasses) => {
  const routes = `
routes:
  /: { template: landing, data: page.about }
  /team/us/: landing
  /picks/: { controller: channel, data: tag.news }
collections:
  /blog/: { permalink: '/blog/{slug}/', template: list }
`;
  const site = await siteWith(['index', 'landing'], {}, { 'routes.yaml': routes });
  expect(await site.render(url)).toMatchObject({ status: 200, contexts, candidates, bodyClasses });
});
