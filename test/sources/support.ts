import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';
import { readText } from '../../src/content/long-text';
import { loadContent } from '../../src/sources/load';

export const NOW = Date.parse('2025-01-01T00:00:00Z');
export const KEY = '0123456789abcdef0123456789';

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

export function folderOf(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-sources-')));
  cleanUps.push(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, data] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytesOf(data));
  }
  return folder;
}

export const fileOf = (data, name = 'export.json') => path.join(folderOf({ [name]: data }), name);

const bytesOf = (data) =>
  Buffer.isBuffer(data)
    ? data
    : Buffer.from(typeof data === 'string' ? data : JSON.stringify(data));

/** With each post's text read into its record, so that a test can look at all that was kept. */
export async function load(source, options = {}) {
  const defaults = { now: NOW, cacheDir: folderOf(), contentKey: KEY };
  const loaded = await loadContent(source, { ...defaults, ...options });
  const posts = loaded.records.posts.map((post) => ({
    ...post,
    html: readText(post.html),
    plaintext: readText(post.plaintext),
  }));
  return { ...loaded, records: { ...loaded.records, posts } };
}

export const exportOf = (data, meta = {}) => ({
  db: [{ meta: { version: '6.0.0', ...meta }, data }],
});

export const loadTables = (data) => load(fileOf(exportOf(data)));

export const errorOf = (loading) =>
  loading.then(
    () => Promise.reject(new Error('It loaded.')),
    (error) => error.diagnostic ?? Promise.reject(error),
  );

/** The `key` of each tag, author or tier that a post names. */
export const related = (records, post, kind, key = 'name') =>
  post[`${kind}Ids`].map((id) => records[`${kind}s`].find((record) => record.id === id)[key]);

export const SAVED_AS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

/** As much of a PNG as tells its size. */
export function png(width, height) {
  const bytes = Buffer.from(`89504e470d0a1a0a0000000d49484452${'0'.repeat(34)}`, 'hex');
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return bytes;
}

/** `claims` puts a false size, checksum or file mode in an entry's headers. */
export function zipOf(files, claims = {}) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  const words = (width, ...values) => {
    const bytes = Buffer.alloc(width * values.length);
    values.forEach((value, index) => bytes.writeUIntLE(value, index * width, width));
    return bytes;
  };
  for (const [fileName, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(fileName), bytesOf(content)];
    const packed = zlib.deflateRawSync(data);
    const { size = data.length, checksum = zlib.crc32(data), mode = 0 } = claims[fileName] ?? {};
    const shared = [
      words(2, 20, 0, 8, 0, 0),
      words(4, checksum, packed.length, size),
      words(2, name.length, 0),
    ];
    const body = Buffer.concat([words(4, 0x04034b50), ...shared, name, packed]);
    directory.push(
      words(4, 0x02014b50),
      words(2, 0x314),
      ...shared,
      words(2, 0, 0, 0, 0, mode),
      words(4, offset),
      name,
    );
    bodies.push(body);
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    words(4, 0x06054b50),
    words(2, 0, 0, bodies.length, bodies.length),
    words(4, listing.length, offset),
    words(2, 0),
  ];
  return Buffer.concat([...bodies, listing, ...end]);
}

/** A Content API on loopback. `intercept` may respond to a request itself, by returning true. */
export async function mockGhost(content, files = {}) {
  const mock = { url: '', requests: [], intercept: undefined, stop: undefined };
  const server = http.createServer((request, response) => {
    const url = new URL(request.url, mock.url);
    mock.requests.push(url);
    if (mock.intercept?.(url, response)) return;
    const respond = (status, body) => response.writeHead(status).end(bytesOf(body));
    const resource = /^\/ghost\/api\/content\/(\w+)\/$/.exec(url.pathname)?.[1];
    if (url.pathname === '/') return respond(200, 'Home');
    if (!resource) return respond(files[url.pathname] ? 200 : 404, files[url.pathname] ?? 'No');
    const key = url.searchParams.get('key');
    if (key !== KEY) return respond(401, { errors: [{ message: `Unknown key ${key}` }] });
    if (resource === 'settings') return respond(200, { settings: content.settings ?? {} });
    const rows = content[resource] ?? [];
    const [page, limit] = [
      +url.searchParams.get('page'),
      Math.min(100, +url.searchParams.get('limit')),
    ];
    const pagination = { total: rows.length, next: page * limit < rows.length ? page + 1 : null };
    respond(200, {
      [resource]: rows.slice((page - 1) * limit, page * limit),
      meta: { pagination },
    });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)));
  mock.url = `http://127.0.0.1:${server.address()['port']}`;
  mock.stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  cleanUps.push(mock.stop);
  return mock;
}
