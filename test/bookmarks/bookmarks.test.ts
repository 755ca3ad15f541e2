import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { fetchDetails } from '../../src/bookmarks/details';
import { DEFAULT_LIMITS, download } from '../../src/bookmarks/download';
import { updateBookmarks } from '../../src/bookmarks/update';
import { folderWith, runCli, testSite } from '../support/site';

const FILE = 'planchette-bookmarks.yaml';
const GRAPH = `<title>Plain</title><meta name="description" content="Plain text">
<meta name="author" content="Ada"><meta property="article:author" content="https://a.test/ada">
<meta property="og:title" content="Graph &lt;b&gt;"><meta property="og:image" content="/a.png">
<link rel="Shortcut Icon" href="icon.png">`;
const embedLink = (href) => `<link rel="alternate" type="application/json+oembed" href="${href}">`;
const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();
const PAGES = {
  '/graph': GRAPH,
  '/embed': GRAPH + embedLink('/embed.json'),
  '/embed.json': JSON.stringify({
    title: 'Embed',
    provider_name: 'Press',
    thumbnail_url: 'javascript:1',
  }),
  '/broken-embed': GRAPH + embedLink('/graph'),
  '/latin': Buffer.from('<meta charset="iso-8859-1"><title>\n Caf\xe9 </title>', 'latin1'),
  '/untitled': '<p>Text</p>',
  '/moved': redirectTo('/graph'),
  '/loop': redirectTo('/loop'),
  '/to-file': redirectTo('file:///a'),
  '/hangs': (response) => response.write('<title>'),
  '/endless': (response) => response.write(`<title>Long</title>${' '.repeat(5000)}`),
  '/picture': (response) => response.writeHead(200, { 'content-type': 'image/png' }).end(),
};

const requested = [];
const mock = http.createServer(({ url }, response) => {
  requested.push(url);
  const page = PAGES[url];
  if (typeof page === 'function') return page(response);
  response.writeHead(page ? 200 : 404, { 'content-type': 'text/html' }).end(page);
});
let origin;
beforeAll(async () => {
  await once(mock.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${mock.address().port}`;
});
beforeEach(() => void requested.splice(0));
afterAll(() => void mock.close().closeAllConnections());

const limits = { ...DEFAULT_LIMITS, mayConnect: () => true };
const details = (page, own = {}, onEmbedError = () => {}) =>
  fetchDetails(origin + page, { ...limits, ...own }, onEmbedError);
const siteWith = (...bookmarks) =>
  folderWith({ 'a.md': bookmarks.map((yaml) => `\`\`\`bookmark\n${yaml}\n\`\`\`\n`).join('\n') });
async function rendered(content) {
  const site = await testSite({ 'index.hbs': '', 'post.hbs': '{{{post.html}}}' }, { content });
  return {
    html: (await site.render('/a/')).body,
    codes: site.diagnostics().map(({ code }) => code),
  };
}

test('takes each detail from oEmbed, then Open Graph, then plain HTML', async () => {
  const shared = {
    ...{ description: 'Plain text', author: 'Ada' },
    ...{ icon: `${origin}/icon.png`, thumbnail: `${origin}/a.png` },
  };
  expect(await details('/embed')).toEqual({ ...shared, title: 'Embed', publisher: 'Press' });
  expect(await details('/moved')).toEqual({ ...shared, title: 'Graph <b>' });
  expect(await details('/latin')).toEqual({ title: 'Café' });
  expect(await details('/endless', { maxBytes: 1000 })).toEqual({ title: 'Long' });
  const onEmbedError = jest.fn();
  expect(await details('/broken-embed', {}, onEmbedError)).toMatchObject({ title: 'Graph <b>' });
  expect(onEmbedError.mock.calls[0][0].message).toBe('it is not JSON');
});

test.each(
  [
    ['/absent', 'status 404'],
    ['/loop', 'more than 5 times'],
    ['/to-file', 'a file: address'],
    ['/picture', 'not a web page'],
    ['/untitled', 'no title'],
    ['/hangs', 'more than 0.2 s', { timeoutMs: 200 }],
  ].map(([page, cause, own = {}]) => [page, cause, own]),
)('%s fails with its cause', async (page, cause, own) => {
  await expect(details(page, own)).rejects.toThrow(cause);
});

test('tells private addresses from public ones', () => {
  const others = '127.0.0.1 10.0.0.1 172.16.0.1 192.168.0.1 169.254.0.1 100.64.0.1 0.0.0.0';
  const allowed = `${others} ::1 :: fc00::1 fe80::1 ::ffff:10.0.0.1 64:ff9b::a00:1 11.0.0.1 2a00::1`
    .split(' ')
    .filter(DEFAULT_LIMITS.mayConnect);
  expect(allowed).toEqual(['11.0.0.1', '2a00::1']);
});

test('refuses a private address before it connects, by any name and after a redirect', async () => {
  for (const host of ['127.0.0.1', 'localhost', '2130706433']) {
    const url = new URL(`http://${host}:${mock.address().port}/graph`);
    await expect(download(url, DEFAULT_LIMITS)).rejects.toThrow('is a private address');
  }
  const mayConnect = jest.fn().mockReturnValueOnce(true);
  await expect(details('/moved', { mayConnect })).rejects.toThrow('is a private address');
  expect(requested).toEqual(['/moved']);
});

test('stores what it could fetch, and pages use that without a request', async () => {
  const folder = siteWith(
    `url: ${origin}/graph`,
    `url: ${origin}/absent`,
    `url: ${origin}/embed\ntitle: Mine`,
  );
  const report = jest.fn();
  const update = (refresh) => updateBookmarks(folder, { limits, refresh, now: 0, report });
  expect(await update()).toEqual({ fetched: 1, kept: 0, failed: 1 });
  expect(report).toHaveBeenCalledWith(
    expect.objectContaining({ code: 'bookmark-not-fetched', line: 6 }),
  );
  expect(await update()).toEqual({ fetched: 0, kept: 1, failed: 1 });
  expect(await update(true)).toEqual({ fetched: 1, kept: 0, failed: 1 });
  expect(requested.splice(0)).not.toContain('/embed');

  const { html } = await rendered(folder);
  expect(html).toContain('<div class="kg-bookmark-title">Graph &lt;b&gt;</div>');
  expect(html).toContain(`<img src="${origin}/a.png"`);
  expect(html).toContain('<div class="kg-bookmark-title">Mine</div>');
  expect(requested).toEqual([]);
});

test('opens a file of version 1, and never overwrites one that it cannot read', async () => {
  const folder = siteWith('url: https://example.test/');
  const file = path.join(folder, FILE);
  const sample = 'version: 1\r\nbookmarks:\r\n  https://example.test/:\r\n    title: Tides\r\n';
  fs.writeFileSync(file, `\uFEFF${sample}`, 'utf16le');
  expect((await rendered(folder)).html).toContain('>Tides<');

  fs.writeFileSync(file, sample.replace('1', '2'));
  expect((await rendered(folder)).codes).toContain('bad-bookmarks');
  const update = updateBookmarks(folder, {
    limits: { ...limits, mayConnect: () => false },
    now: 0,
    report: () => {},
  });
  await expect(update).rejects.toThrow('has version 2');
});

test('the command reads a private address only when it is told to', async () => {
  const folder = siteWith(`url: ${origin}/graph`);
  expect(await runCli(['bookmarks', folder])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--allow-private'),
  });
  expect(requested).toEqual([]);
  expect((await runCli(['bookmarks', folder, '--allow-private'])).code).toBe(0);
  expect(fs.readFileSync(path.join(folder, FILE), 'utf8')).toContain('title: Graph <b>');
});
