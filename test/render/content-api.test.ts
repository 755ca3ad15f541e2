import GhostContentAPI from '@tryghost/content-api';
import { request, serveInProcess } from '../support/http';
import { folderWith, NOW, REFERENCE, source, testSite } from '../support/site';

const key = '0123456789abcdef0123456789';
const slugs = (rows) => rows.map(({ slug }) => slug);
let origin;
let api;

beforeAll(async () => {
  const theme = folderWith({ 'index.hbs': '' });
  origin = await serveInProcess({ theme, content: REFERENCE, apiKey: key, now: NOW });
  api = new GhostContentAPI({ url: origin, key, version: 'v6.0' });
});

describe("Ghost's own client", () => {
  test('browses with a filter, an order, paging and relations', async () => {
    const posts = await api.posts.browse({
      filter: 'slug:[entry-1,entry-2,entry-3,a-draft]',
      order: 'slug desc',
      limit: 2,
      page: 2,
      include: ['tags', 'authors'],
    });
    expect(slugs(posts)).toEqual(['entry-1']);
    expect(posts[0].url).toBe(`${origin}/entry-1/`);
    expect(posts[0].primary_author).toEqual(posts[0].authors[0]);
    expect(posts.meta.pagination).toEqual({
      page: 2,
      limit: 2,
      pages: 2,
      total: 3,
      next: null,
      prev: 1,
    });
  });

  test.each([
    ['posts', 'entry-1'],
    ['pages', 'about'],
    ['tags', 'news'],
    ['authors', 'writer'],
  ])('reads %s by slug and by id', async (resource, slug) => {
    const bySlug = await api[resource].read({ slug });
    expect(bySlug.slug).toBe(slug);
    expect(await api[resource].read({ id: bySlug.id })).toEqual(bySlug);
    expect(await api[resource].browse({ limit: 'all' })).toContainEqual(bySlug);
  });

  test('chooses fields and formats', async () => {
    const post = await api.posts.read(
      { slug: 'entry-1' },
      { fields: ['title'], formats: ['plaintext'] },
    );
    expect(Object.keys(post).sort()).toEqual(['plaintext', 'slug', 'title']);
    expect(post.plaintext).toMatch(/^[^<]+$/);
  });

  test('gets settings, tiers and newsletters', async () => {
    expect(await api.settings.browse()).toMatchObject({ url: `${origin}/`, version: '6.65' });
    expect(slugs(await api.tiers.browse())).toEqual(['free', 'supporter', 'patron']);
    expect((await api.newsletters.browse())[0]).toMatchObject({ sender_email: null });
  });

  test('gets errors by name', async () => {
    const stranger = new GhostContentAPI({ url: origin, key: 'f'.repeat(26), version: 'v6.0' });
    const failure = (name) => ({ name, message: expect.stringMatching(/\w/) });
    await expect(api.posts.read({ slug: 'a-draft' })).rejects.toMatchObject(
      failure('NotFoundError'),
    );
    await expect(api.posts.read({ slug: 'about' })).rejects.toMatchObject(failure('NotFoundError'));
    await expect(api.posts.browse({ filter: '(' })).rejects.toMatchObject(
      failure('BadRequestError'),
    );
    await expect(api.posts.browse({ page: 'x' })).rejects.toMatchObject(failure('ValidationError'));
    await expect(stranger.posts.browse()).rejects.toMatchObject(failure('UnauthorizedError'));
  });

  test.each(['v2', 'v3', 'v4', 'canary'])('works as version %s', async (version) => {
    jest.spyOn(console, 'warn').mockImplementation(() => {});
    const old = new GhostContentAPI({ url: origin, key, version });
    expect(await old.tags.read({ slug: 'news' })).toEqual(await api.tags.read({ slug: 'news' }));
  });
});

test.each([
  [`posts/?key=${key}`, 200],
  [`search-index/tags/?key=${key}`, 200],
  ['posts/', 403],
  ['posts/?key=wrong', 401],
  [`constructor/?key=${key}`, 404],
  [`search-index/__proto__/?key=${key}`, 404],
  [`unpublished/?key=${key}`, 404],
  [`posts/?key=${key}&limit=-1`, 422],
  [`posts/?key=${key}&__proto__=1&page=${'9'.repeat(30)}`, 200],
])('%s responds with %d in JSON, to any origin', async (path, status) => {
  const response = await request(origin, `/ghost/api/content/${path}`);
  expect(response.status).toBe(status);
  expect(response.headers['access-control-allow-origin']).toBe('*');
  expect('errors' in JSON.parse(response.text)).toBe(status !== 200);
});

test("a browser's preflight is allowed, and a write is not", async () => {
  const path = `/ghost/api/content/posts/?key=${key}`;
  const headers = { origin: 'http://app.test', 'access-control-request-headers': 'accept-version' };
  expect(await request(origin, path, { method: 'OPTIONS', headers })).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' },
  });
  expect((await request(origin, path, { method: 'POST' })).status).toBe(405);
});

test.each(['101', 'all'])('limit=%s gives 100 rows, over HTTP and in {{#get}}', async (limit) => {
  const posts = Array.from({ length: 120 }, (_, at) => ({ title: `p${at}` }));
  const files = { 'index.hbs': `{{#get "posts" limit="${limit}"}}{{posts.length}}{{/get}}` };
  const site = await testSite(files, { content: source({ posts }), apiKey: key });
  const { body } = await site.render(`/ghost/api/content/posts/?key=${key}&limit=${limit}`);
  expect(JSON.parse(body).posts).toHaveLength(100);
  expect((await site.render('/')).body).toBe('100');
});
