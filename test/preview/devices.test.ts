import http from 'node:http';
import { networkHosts } from '../../src/preview/network-hosts';
import { DRAFT, preview, withoutClient } from './support';

const THEME = {
  'index.hbs': '<a href="{{@site.url}}/open/">home</a>',
  'post.hbs': '{{#post}}{{content}}{{/post}}',
  'assets/a.css': 'p {}',
};

/** The server is on loopback. The Host alone makes a request that of another machine. */
async function withPhone(options = {}) {
  const dev = await preview(THEME, options, 0, { networkHosts: ['laptop.example'] });
  const { host, pathname, search } = new URL(dev.deviceLinks[0]);
  const joined = await dev.get(pathname + search, { headers: { host } });
  const headers = { host, cookie: joined.headers['set-cookie'][0].split(';')[0] };
  const get = (url, more = {}, method = 'GET') =>
    dev.get(url, { method, headers: { ...headers, ...more } });
  return { dev, host, joined, headers, get };
}

test('the link sets a cookie, with which pages get live reload and links that work', async () => {
  const { dev, host, joined, get } = await withPhone();
  expect(dev.deviceLinks).toEqual([expect.stringMatching(/\/join\?token=[\w-]{22}$/)]);
  expect(joined).toMatchObject({ status: 302, headers: { location: '/' } });
  expect(joined.headers['set-cookie'][0]).toContain('HttpOnly');
  const { body } = await get('/');
  expect(body).toContain('src="/__planchette/device.js"');
  expect(withoutClient(body)).toBe(`<a href="http://${host}/open/">home</a>`);
  expect((await get('/__planchette/device.js')).status).toBe(200);
  expect((await get('/assets/a.css')).headers['cache-control']).toBe('no-store');
  expect((await get('/', { cookie: '' })).body).toBe(`<a href="${dev.origin}/open/">home</a>`);
});

test('the stream has versions and nothing else, and an error page no details', async () => {
  const { dev, headers, get } = await withPhone();
  dev.write({ 'index.hbs': '{{secretName a}}' });
  await dev.logs('secretName');
  const stream = await new Promise((resolve) =>
    http.get(`${dev.origin}/__planchette/events`, { headers, agent: false }, resolve),
  );
  let text = '';
  for await (const chunk of stream) if (/data: .*\n\n/.test((text += chunk))) break;
  const { page, styles } = await dev.state();
  expect(JSON.parse(/data: (.*)/.exec(text)[1])).toEqual({ page, styles });

  const [joined, other] = [await get('/'), await get('/', { cookie: '' })];
  expect([joined.status, other.status]).toEqual([500, 500]);
  expect(joined.body + other.body).not.toMatch(/secretName|\.hbs/);
  expect(joined.body).toContain('device.js');
});

test('the token opens no draft, switch or tool', async () => {
  const { dev, get } = await withPhone();
  await dev.setSwitches({ member: 'paid' });
  expect((await get('/closed/')).body).not.toContain('Text of closed');
  expect((await get(`/p/${DRAFT}/`)).status).toBe(404);
  expect((await get('/members/api/member/')).status).toBe(404);
  for (const name of ['client.js', 'page?url=/', 'urls', 'images', 'source?at=index:1:1']) {
    expect((await get(`/__planchette/${name}`)).status).toBe(403);
  }
  expect((await get('/__planchette/switches', {}, 'DELETE')).status).toBe(403);
  expect((await get('/__planchette/events', { origin: 'http://a.example' })).status).toBe(403);
});

test("a wrong token is refused, and so is another preview's", async () => {
  const [{ dev, host, get }, other] = [await withPhone(), await withPhone()];
  const theirs = new URL(other.dev.deviceLinks[0]).searchParams.get('token');
  for (const token of ['', 'short', theirs]) {
    const { status, headers } = await dev.get(`/__planchette/join?token=${token}`, {
      headers: { host },
    });
    expect([status, headers['set-cookie']]).toEqual([403, undefined]);
    const cookie = `planchette-device-${dev.port}=${token}`;
    expect((await get('/__planchette/events', { cookie })).status).toBe(403);
    expect((await get('/', { cookie })).body).not.toContain('<script');
  }
});

test('with a URL of its own, the site keeps it, and the link is in its subdirectory', async () => {
  const { joined, get } = await withPhone({ url: 'https://example.com/blog' });
  expect(joined.headers.location).toBe('/blog/');
  const { body } = await get('/blog/');
  expect(body).toContain('src="/blog/__planchette/device.js"');
  expect(body).toContain('href="https://example.com/blog/open/"');
});

test.each([
  ['127.0.0.1', []],
  ['localhost', []],
  ['::1', []],
  ['0.0.0.0', ['192.0.2.7']],
  ['::', ['192.0.2.7']],
  ['2001:db8::1', ['[2001:db8::1]']],
  ['laptop.example', ['laptop.example']],
])('a server on %s is reached at %j', (host, expected) => {
  const interfaces = () => ({
    lo: [{ address: '127.0.0.1', family: 'IPv4', internal: true }],
    en0: [
      { address: 'fe80::1', family: 'IPv6', internal: false },
      { address: '192.0.2.7', family: 'IPv4', internal: false },
    ],
  });
  expect(networkHosts(host, interfaces)).toEqual(expected);
});
