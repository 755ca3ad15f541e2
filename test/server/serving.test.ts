import { once } from 'node:events';
import net from 'node:net';
import { listen } from '../../src/server/listen';
import { asBytes } from '../../src/server/encoding';
import { Responder } from '../../src/server/responder';
import { documentResponse } from '../../src/render/response';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { request, serveInProcess } from '../support/http';
import { folderWith, REFERENCE } from '../support/site';

const responseOf = (body) => asBytes(documentResponse('text/plain', body));

test.each([
  ['nothing', ''],
  ['a byte-order mark and other scripts', '\ufeffé ’ 日本 𝒜'],
  ['half a surrogate pair', 'cut \ud835'],
])('a body of %s is sent as UTF-8', (_, text) => {
  const { body, headers } = responseOf(text);
  expect(body.equals(Buffer.from(text))).toBe(true);
  expect(headers['content-length']).toBe(String(Buffer.byteLength(text)));
});

test('an ETag follows the body, and nothing else', () => {
  const [first, again, other] = ['ab', 'ab', 'ba'].map((text) => responseOf(text).headers.etag);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test('a page is cached on its second request', async () => {
  const theme = folderWith({ 'index.hbs': 'home' });
  const responder = new Responder(await ReloadableSite.open({ theme, content: REFERENCE }));
  const ask = () => responder.respond('GET', '/');
  const [first, second, third] = [await ask(), await ask(), await ask()];
  expect(second).not.toBe(first);
  expect(third).toBe(second);
});

test.each(['/assets/a.txt', '/assets/a.txt?from=/', '/assets/a.txt#/'])(
  '%s is served as a file, with ranges',
  async (path) => {
    const theme = folderWith({ 'index.hbs': 'home', 'assets/a.txt': '0123456789' });
    const origin = await serveInProcess({ theme, content: REFERENCE });
    const headers = { range: 'bytes=2-4' };
    expect(await request(origin, path, { headers })).toMatchObject({ status: 206, text: '234' });
    expect(await request(origin, '/')).toMatchObject({ status: 200, text: 'home' });
  },
);

describe('a server', () => {
  let listening;
  afterEach(() => listening.close(0));

  test('is healthy only once its site is ready', async () => {
    listening = await listen(0, '127.0.0.1');
    const events = [];
    let finishLoading;
    const ready = new Promise((resolve) => (finishLoading = resolve));
    listening.serve({ handler: (_, response) => response.end(), report: console.error, ready });
    const health = request(listening.origin, '/healthz').then(({ text }) => events.push(text));
    for (const path of ['/a.txt', '/b.txt']) await request(listening.origin, path);
    finishLoading(events.push('loaded'));
    await health;
    expect(events).toEqual(['loaded', 'ok\n']);
  });

  test.each([
    ['at once', '/page/', () => JSON.parse('secret')],
    ['later', '/file.css', async () => JSON.parse('secret')],
  ])('reports a handler that fails %s, and tells the visitor nothing', async (_, path, handler) => {
    listening = await listen(0, '127.0.0.1');
    const report = jest.fn();
    listening.serve({ handler, report });
    const response = await request(listening.origin, path);
    expect(response).toMatchObject({ status: 500, text: 'Internal server error' });
    expect(report.mock.calls).toMatchObject([[{ code: 'internal-error' }]]);
  });

  test('is unhealthy, without a second report, when its site fails to load', async () => {
    listening = await listen(0, '127.0.0.1');
    const [report, ready] = [jest.fn(), Promise.reject(new Error('no theme'))];
    ready.catch(() => {});
    listening.serve({ handler: () => {}, report, ready });
    expect((await request(listening.origin, '/healthz')).status).toBe(503);
    expect(report).not.toHaveBeenCalled();
  });

  test('closes an idle connection after its response', async () => {
    listening = await listen(0, '127.0.0.1', 200);
    listening.serve({ handler: (_, response) => response.end('page'), report: console.error });
    const client = net.connect(listening.port, '127.0.0.1');
    client.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    expect((await client.toArray()).join('')).toMatch(/^HTTP\/1.1 200 [^]*page$/);
  });

  test.each(['/huge/', '/huge.bin'])(
    'lets a slow reader of %s finish when it stops',
    async (path) => {
      const huge = Buffer.alloc(32 * 1024 * 1024);
      listening = await listen(0, '127.0.0.1');
      listening.serve({ handler: (_, response) => response.end(huge), report: console.error });
      const client = net.connect(listening.port, '127.0.0.1');
      client.write(`GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`);
      await once(client, 'readable');
      const closed = listening.close(20_000);
      expect(Buffer.concat(await client.toArray()).length).toBeGreaterThan(huge.length);
      await closed;
    },
  );
});
