import { once } from 'node:events';
import express5 from 'express';
import express4 from 'express4';
import { testSite, writeFiles, folderWith, REFERENCE } from '../support/site';
import { createSite } from '../../src';

const FILES = {
  'index.hbs': 'home {{@member.email}}',
  'post.hbs': '{{#post}}{{@member.email}}:{{{html}}}{{/post}}',
  'error-404.hbs': 'themed',
  'assets/a.txt': '0123456789',
};
const url = 'http://example.test/blog';
const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

async function start(app) {
  const server = app.listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return (path, init = {}) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual', ...init });
}

describe.each([
  ['4', express4],
  ['5', express5],
])('on Express %s', (_, express) => {
  async function mount(options = {}, middlewareOptions = undefined) {
    const site = await testSite(FILES, { url, ...options });
    const app = express().use('/blog', site.middleware(middlewareOptions));
    app.use((request, response) => response.status(418).send('host'));
    app.use((error, request, response, next) =>
      error ? response.status(500).send(error.message) : next(),
    );
    return start(app);
  }

  test("it serves the site's URLs, and passes on the rest", async () => {
    const get = await mount();
    const statuses = {
      '/blog/': 200,
      '/blog': 301,
      '/blog/cjk': 301,
      '/blog/CJK/amp': 301,
      '/blog/rss/': 200,
      '/blog/assets/a.txt': 200,
      '/blog/ghost/api/content/posts/': 403,
      '/blog/login': 418,
      '/blog/Login/': 418,
      '/blog/app.js': 418,
      '/blog/a-draft/': 418,
      '/other/': 418,
    };
    for (const [path, status] of Object.entries(statuses)) {
      expect([path, (await get(path)).status]).toEqual([path, status]);
    }
    for (const method of ['POST', 'OPTIONS'])
      expect((await get('/blog/', { method })).status).toBe(418);
    expect(
      await (await get('/blog/assets/a.txt', { headers: { range: 'bytes=2-3' } })).text(),
    ).toBe('23');
  });

  test('it can keep its own 404 page', async () => {
    const response = await (await mount({}, { fallthrough: false }))('/blog/nothing/');
    expect([response.status, await response.text()]).toEqual([404, 'themed']);
  });

  test('a wrong mount, or a failing member function, goes to the error handler', async () => {
    const unmounted = await mount({ url: 'http://example.test' });
    expect(await (await unmounted('/blog/')).text()).toContain("url: 'http://example.test/blog'");
    const failing = await mount({ member: () => Promise.reject(new Error('no session store')) });
    expect(await (await failing('/blog/')).text()).toBe('no session store');
  });

  test('interleaved readers each get their own page', async () => {
    const member = async ({ headers }) => headers['x-user'] && { email: headers['x-user'] };
    const get = await mount({ member });
    const readers = Array.from({ length: 45 }, (_, index) => ['', 'ann', 'bob'][index % 3]);
    await Promise.all(
      readers.map(async (user) => {
        const response = await get('/blog/members-only/', { headers: { 'x-user': user } });
        const text = await response.text();
        expect([text.split(':')[0], text.includes('-SECRET')]).toEqual([user, !!user]);
        expect(response.headers.get('cache-control').includes('private')).toBe(!!user);
        expect(response.headers.get('vary')).toContain('Cookie, Authorization');
      }),
    );
  });
});

describe('fetch', () => {
  const ask = (site, path, init = {}) => site.fetch(new Request(`https://any.host${path}`, init));

  test('gives pages, redirects and conditional responses', async () => {
    const site = await testSite(FILES, { member: (request) => request.headers.get('x-view') });
    const home = await ask(site, '/');
    expect(await home.text()).toBe('home  ');
    expect(
      (await ask(site, '/', { headers: { 'if-none-match': home.headers.get('etag') } })).status,
    ).toBe(304);
    expect(await (await ask(site, '/', { headers: { 'x-view': 'paid' } })).text()).toContain(
      'paid@example.com',
    );
    expect(await (await ask(site, '/', { method: 'HEAD' })).text()).toBe('');
    expect((await ask(site, '/cjk')).headers.get('location')).toBe('/cjk/');
    expect((await ask(site, '/', { method: 'PUT' })).status).toBe(405);
  });

  test.each([
    ['', 200, '0123456789'],
    ['bytes=2-4', 206, '234'],
    ['bytes=8-', 206, '89'],
    ['bytes=-3', 206, '789'],
    ['bytes=10-', 416, ''],
  ])('a file with the range "%s"', async (range, status, text) => {
    const response = await ask(await testSite(FILES), '/assets/a.txt', { headers: { range } });
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test('cached pages are dropped by a reload, and by the clock if they show it', async () => {
    const theme = folderWith({ 'index.hbs': 'old', 'post.hbs': '{{date null format="X"}}' });
    const site = await createSite({ theme, content: REFERENCE });
    const text = async (path) => (await (await ask(site, path)).text()).trim();
    expect([await text('/'), await text('/')]).toEqual(['old', 'old']);
    writeFiles(theme, { 'index.hbs': 'new' });
    await site.reload();
    expect(await text('/')).toBe('new');

    const clock = jest.spyOn(Date, 'now').mockReturnValue(5_000_000);
    expect([await text('/cjk/'), await text('/cjk/')]).toEqual(['5000', '5000']);
    clock.mockReturnValue(5_001_000);
    expect(await text('/cjk/')).toBe('5001');
    clock.mockRestore();
  });
});
