import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { Duplex } from 'node:stream';
import fc from 'fast-check';
import { listen } from '../../src/server/listen';
import { readPlainRequest } from '../../src/server/plain-http';
import { request, serveInProcess } from '../support/http';
import { folderWith, REFERENCE } from '../support/site';

const get = (path, more = '') => `GET ${path} HTTP/1.1\r\nHost: a\r\n${more}\r\n`;

test("what is read as a plain request is just that to Node's parser", () => {
  const line = fc.constantFrom(
    ...['Accept: */*', 'Cookie: a=1', 'cookie:b', 'X-Empty:', 'A: \tb: c ', 'constructor: a'],
    ...['Connection: keep-alive', 'Connection: close', 'CONNECTION: keep-alive, close', 'Host: b'],
    ...['Content-Length: 0', 'content-length: 3', 'Transfer-Encoding: chunked', 'Expect: a'],
    ...[
      'Upgrade: h2c',
      'Proxy-Connection: close',
      ' folded',
      'A : b',
      'A: \0',
      'A: é',
      'A: b\nC: d',
    ],
  );
  const usual = fc.constantFrom('Accept-Encoding: gzip', 'If-None-Match: "a"', 'User-Agent: b');
  const mostly = (value, ...others) => fc.constantFrom(...Array(12).fill(value), ...others);
  const text = fc
    .tuple(
      mostly('GET', 'get', 'POST', '\r\nGET'),
      fc.stringMatching(/^\/[ -~]{0,6}$/),
      mostly('HTTP/1.1', 'HTTP/1.0', 'HTTP/1.1 '),
      fc.array(fc.oneof(line, usual), { maxLength: 2 }),
      mostly('\r\n\r\n', '\r\n', '\n\n', '\r\n\r\n\n', `\r\n\r\n${get('/')}`),
    )
    .map(([method, url, version, lines, end]) =>
      [`${method} ${url} ${version}`, 'Host: a', ...lines].join('\r\n').concat(end),
    );
  const readByNode = (bytes) => {
    const found = [];
    const server = http.createServer((each, response) => found.push([each, response]));
    const socket = new Duplex({ read() {}, write: (_, __, done) => done() });
    server.emit('connection', socket);
    socket.emit('data', bytes);
    return found.map(([{ method, url, headers, complete }, { shouldKeepAlive }]) => ({
      ...{ method, url, headers: { ...headers } },
      isOver: complete && shouldKeepAlive,
    }));
  };
  let plain = 0;
  const property = fc.property(text, (sent) => {
    const bytes = Buffer.from(sent, 'latin1');
    const read = readPlainRequest(bytes);
    if (!read) return;
    plain++;
    expect(readByNode(bytes)).toEqual([{ ...read, isOver: true }]);
  });
  fc.assert(property, { seed: 5, numRuns: 1500 });
  expect(plain).toBeGreaterThan(200);
});

test('a site answers alike on a new connection and by the shortcut', async () => {
  const files = {
    'index.hbs': `’${'a'.repeat(2000)}`,
    'post.hbs': '{{nope 1}}',
    'assets/a.js': '1',
  };
  const origin = await serveInProcess({ theme: folderWith(files), content: REFERENCE });
  const { etag } = (await request(origin, '/')).headers;
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const essence = ({ status, text, headers }) => [
    status,
    text,
    { ...headers, date: !headers.date, connection: '', 'keep-alive': '' },
  ];
  const quick = [];
  for (const [path, headers] of [
    ['/assets/a.js'],
    ['/'],
    ['/', { 'If-None-Match': etag }],
    ['/', { 'Accept-Encoding': 'gzip' }],
    ['/?new', { 'Accept-Encoding': 'gzip' }],
    ['/CJK/'],
    ['/cjk/'],
    ['/no-such-page/'],
    ['/healthz'],
    ['/', { 'Accept-Encoding': 'gzip' }],
  ]) {
    const response = await request(origin, path, { agent, headers });
    const alone = await request(origin, path, { agent: false, headers });
    expect(essence(response)).toEqual(essence(alone));
    // Only Node says that it keeps the connection.
    if (!response.headers.connection) quick.push(response.status);
  }
  agent.destroy();
  expect(quick).toEqual([200, 304, 301, 200]);
});

describe('on one connection', () => {
  let listening, client, received, asked, report, release;

  const replyTo = (url, by, more) => {
    const body = Buffer.from(`[${by} ${url}]${url.startsWith('/huge') ? ' '.repeat(2 ** 25) : ''}`);
    return { status: 200, headers: { 'content-length': `${body.length}`, ...more }, body };
  };
  const answers = () => received.match(/\[.*?\]|Internal server error/g) ?? [];
  const until = async (count) => {
    while (answers().length < count) await once(client, 'data');
    return answers().slice(1);
  };
  /** Resolves once the server has read it, so that the next is a piece of its own. */
  const sendPiece = async (text) => {
    const reading = once(asked.socket, 'data');
    client.write(text);
    await reading;
  };

  beforeEach(async () => {
    listening = await listen(0, '127.0.0.1');
    [received, asked, report] = ['', { pages: [] }, jest.fn()];
    const held = new Promise((resolve) => (release = resolve));
    listening.serve({
      handler({ url, socket }, response) {
        asked.socket = socket;
        const { status, headers, body } = replyTo(url, 'node');
        response.writeHead(status, headers).end(body);
      },
      page({ url }) {
        asked.pages.push(url);
        if (url === '/throws/') throw new Error('secret');
        if (url === '/late/') return held.then(() => replyTo(url, 'late'));
        return replyTo(url, 'quick', url === '/split/' && { a: 'b\r\nSet-Cookie: c' });
      },
      report,
    });
    client = net.connect(listening.port, '127.0.0.1');
    client.on('data', (bytes) => (received += `${bytes}`.replace(/ {2,}/g, '')));
    client.write(get('/first/'));
    await until(1);
  });
  afterEach(() => listening.close(0));

  test('pages take the shortcut again after a file', async () => {
    for (const [at, path] of ['/a/', '/b.css', '/c/'].entries()) {
      client.write(get(path));
      await until(at + 2);
    }
    expect(answers()).toEqual(['[node /first/]', '[quick /a/]', '[node /b.css]', '[quick /c/]']);
  });

  test('an answer that has to wait is made once, and is not overtaken', async () => {
    await sendPiece(get('/late/'));
    await sendPiece(get('/next/'));
    release();
    expect(await until(3)).toEqual(['[late /late/]', '[node /next/]']);
    expect(asked.pages).toEqual(['/late/']);
  });

  test("a slow reader's next request goes to Node, which can hold it back", async () => {
    client.pause();
    await sendPiece(get('/huge/'));
    await sendPiece(get('/next/'));
    client.resume();
    expect(await until(3)).toEqual(['[quick /huge/]', '[node /next/]']);
  });

  test.each(['/huge/', '/huge.bin'])(
    'a slow reader gets all of %s from a server that stops',
    async (path) => {
      let bytes = 0;
      client.on('data', ({ length }) => (bytes += length)).pause();
      await sendPiece(get(path));
      const closing = listening.close(20_000);
      await Promise.all([closing, once(client.resume(), 'close')]);
      expect(bytes).toBeGreaterThan(2 ** 25);
    },
  );

  test('a body that looks like a request stays a body', async () => {
    await sendPiece(get('/post/', `Content-Length: ${get('/inner/').length}\r\n`));
    await until(2);
    await sendPiece(get('/inner/'));
    await sendPiece(get('/next/'));
    expect(await until(3)).toEqual(['[node /post/]', '[node /next/]']);
  });

  test.each([
    ['in two pieces', [get('/a/').slice(0, 9), get('/a/').slice(9), get('/b/')]],
    ['together', [get('/a/') + get('/b/')]],
  ])('requests that arrive %s are answered in order', async (_, pieces) => {
    for (const piece of pieces) await sendPiece(piece);
    expect(await until(3)).toEqual(['[node /a/]', '[node /b/]']);
  });

  test.each(['/throws/', '/split/'])(
    '%s is reported, and tells the visitor nothing',
    async (path) => {
      client.write(get(path));
      expect(await until(2)).toEqual(['Internal server error']);
      expect(received).not.toMatch(/secret|Set-Cookie/);
      expect(report).toHaveBeenCalledTimes(1);
    },
  );
});
