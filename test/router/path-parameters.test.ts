import { source, testSite } from '../support/site';

const ROUTES = `routes:
  /topics/fixed/: hello
  /topics/:slug/:
    controller: channel
    filter: tag:%s
    limit: 1
    data: tag.%s
  /hello/:who/: hello
collections:
  /:
    permalink: /{slug}/
`;
const post = (title, tag, day) => ({ title, tags: [tag], published_at: `2024-01-0${day}` });

let site;
beforeAll(async () => {
  const theme = {
    'index.hbs': '{{tag.name}}: {{#foreach posts}}{{title}}{{/foreach}} {{page_url 2}}',
    'post.hbs': '',
    'hello.hbs': 'hello',
    'routes.yaml': ROUTES,
  };
  const posts = [post('One', 'News', 1), post('Two', 'News', 2), post('Three', 'Art', 3)];
  site = await testSite(theme, { content: source({ posts }) });
});

test.each([
  ['/topics/news/', 'News: Two /topics/news/page/2/'],
  ['/topics/news/page/2/', 'News: One /topics/news/page/2/'],
  ['/topics/art/', 'Art: Three /topics/art/page/2/'],
  ['/topics/fixed/', 'hello'],
  ['/hello/anyone/', 'hello'],
])('%s matches a path with a parameter, in the order of the file', async (path, body) => {
  expect(await site.render(path)).toMatchObject({ status: 200, body });
});

test.each(['/topics/none/', '/topics/news,tag:art/', '/hello/', '/hello/a/b/'])(
  '%s is not found',
  async (path) => {
    expect((await site.render(path)).status).toBe(404);
  },
);

test('a path with a parameter is not listed, and is not an error', () => {
  expect(site.urls().filter((url) => url.includes(':'))).toEqual([]);
  expect(site.diagnostics()).toEqual([]);
});
