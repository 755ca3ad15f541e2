import fs from 'node:fs';
import path from 'node:path';
import { loadLiveSite } from '../../src/sources/live/site';
import { errorOf, folderOf, KEY, load, mockGhost, NOW } from './support';

const site = 'https://old.example/blog';
const content = (posts, settings = {}) => ({ settings: { url: `${site}/`, ...settings }, posts });
const retryPolicy = { timeoutMs: 5000, attempts: 3, firstWaitMs: 1, maxWaitMs: 2000 };

async function loadHastily(url, { cacheDir = folderOf(), contentKey = KEY, ...limits } = {}) {
  const [diagnostics, lines] = [[], []];
  const reading = {
    now: NOW,
    report: (item) => diagnostics.push(item),
    progress: (line) => lines.push(line),
  };
  const result = await loadLiveSite(
    url,
    { cacheDir, contentKey, retryPolicy: { ...retryPolicy, ...limits } },
    reading,
  );
  return { ...result, diagnostics, lines };
}

it('pages through everything, with progress', async () => {
  const posts = Array.from({ length: 205 }, (_, index) => ({
    id: `p${index}`,
    title: `Post ${index}`,
  }));
  const { records, lines } = await loadHastily((await mockGhost(content(posts))).url);
  expect(records.posts.map(({ id }) => id)).toEqual(posts.map(({ id }) => id));
  expect(lines).toContain('Fetched 200 of 205 posts');
});

it("makes the source's addresses the site's, and keeps at the source what it cannot copy", async () => {
  const html = (own) =>
    `<a href="${own}/a/?x=1">${site}/a/</a><a href="${own}">b</a><a href="${site}ger/">c</a>` +
    `<a href="https://archive.example/${site}/">d</a><a href="${site}/content/files/closed.pdf">e</a>` +
    `<img srcset="${own}/content/images/size/w600/a%20b.png 600w, ${own}/content/images/a%20b.png 900w">`;
  const icon = `${site}/content/images/size/w256h256/a%20b.png`;
  const navigation = [{ label: site, url: `${site}/about/` }];
  const mock = await mockGhost(
    content([{ html: html(site), canonical_url: `${site}/c/` }], { navigation, icon }),
    { '/content/images/a%20b.png': 'png' },
  );
  mock.intercept = (url, response) =>
    url.pathname.endsWith('.pdf') && response.writeHead(403).end();
  const cacheDir = folderOf();
  const { records, files } = await load(mock.url, { cacheDir });
  expect(records.posts[0]).toMatchObject({
    html: html('__GHOST_URL__'),
    canonical_url: '__GHOST_URL__/c/',
  });
  expect(records.settings.navigation).toEqual([{ label: site, url: '__GHOST_URL__/about/' }]);
  expect(records.settings.icon).toBe('__GHOST_URL__/content/images/a%20b.png');
  expect(files.list()).toEqual(['images/a b.png']);

  await load(mock.url, { cacheDir });
  expect(mock.requests.filter((url) => url.pathname.endsWith('.png'))).toHaveLength(1);
});

it('keeps the preview of a closed post, and drops what Ghost adds to links', async () => {
  const html = '<a href="https://b.example/?a=1&ref=old.example#c">b</a>';
  const post = {
    html,
    access: false,
    visibility: 'paid',
    reading_time: 9,
    tiers: [{ name: 'Gold' }],
  };
  const { records } = await load(
    (await mockGhost(content([post], { outbound_link_tagging: true }))).url,
  );
  expect(records.posts).toMatchObject([
    {
      html: '<a href="https://b.example/?a=1#c">b</a><!--members-only-->',
      reading_time: 9,
      tierIds: [],
    },
  ]);
});

it('waits as long as Retry-After asks', async () => {
  const mock = await mockGhost(content([{ title: 'A' }]));
  mock.intercept = (_, response) =>
    mock.requests.length === 1 && response.writeHead(429, { 'retry-after': '1' }).end();
  const { records, lines } = await loadHastily(mock.url);
  expect(lines[0]).toContain('again in 1 s');
  expect(records.posts).toHaveLength(1);
});

it.each([
  ['status 503', 3, (response) => response.writeHead(503).end()],
  [
    'asks for a wait of 3600 s',
    1,
    (response) => response.writeHead(429, { 'retry-after': '3600' }).end(),
  ],
  ['does not answer like a Ghost site', 4, (response) => response.end('<html>')],
])('gives up with "%s" after %i requests', async (cause, count, respond) => {
  const mock = await mockGhost(content([]));
  mock.intercept = (_, response) => respond(response);
  expect((await errorOf(loadHastily(mock.url))).message).toContain(cause);
  expect(mock.requests).toHaveLength(count);
});

it('gives up on a site that hangs, or whose pages never end', async () => {
  const mock = await mockGhost(content([]));
  mock.intercept = () => true;
  expect((await errorOf(loadHastily(mock.url, { timeoutMs: 20 }))).message).toContain(
    'did not answer',
  );
  const endless = JSON.stringify({ posts: [{ id: 'a' }], meta: { pagination: { next: 2 } } });
  mock.intercept = (url, response) => url.pathname.endsWith('/posts/') && response.end(endless);
  expect((await errorOf(loadHastily(mock.url))).message).toContain('do not come to an end');
});

it('works from the last good copy when the site is unreachable, but not with a wrong key', async () => {
  const [mock, cacheDir] = [await mockGhost(content([{ title: 'A' }])), folderOf()];
  const online = await loadHastily(mock.url, { cacheDir });
  expect((await errorOf(loadHastily(mock.url, { cacheDir, contentKey: 'f' }))).code).toBe(
    'wrong-content-key',
  );
  await mock.stop();
  const offline = await loadHastily(`${mock.url}/ghost/#/site`, { cacheDir });
  expect(offline.records).toEqual(online.records);
  expect(offline.diagnostics).toMatchObject([{ code: 'offline-copy' }]);

  const copy = path.join(
    cacheDir,
    fs.readdirSync(cacheDir, { recursive: true }).find((name) => name.includes('.json')),
  );
  expect(fs.readFileSync(copy, 'utf8') + JSON.stringify(offline)).not.toContain(KEY);
  fs.writeFileSync(copy, '{"version":1,"con');
  expect((await errorOf(loadHastily(mock.url, { cacheDir }))).code).toBe('site-unreachable');
});

it('never prints a key, nor sends an Admin API key', async () => {
  const mock = await mockGhost(content([]));
  const admin = await errorOf(load(mock.url, { contentKey: 'id:KEY-SECRET' }));
  expect(mock.requests).toEqual([]);
  const wrong = await errorOf(
    load(`${mock.url}/ghost/api/content/posts/?key=KEY-SECRET`, { contentKey: '' }),
  );
  expect([admin.code, wrong.code]).toEqual(['wrong-content-key', 'wrong-content-key']);
  expect(JSON.stringify([admin, wrong])).not.toContain('SECRET');
});

it('loads the recommendations, in an order that Ghost accepts', async () => {
  const recommendations = [{ id: 'r', title: 'Other', url: 'https://other.example/' }];
  const mock = await mockGhost({
    ...content([], { recommendations_enabled: true }),
    recommendations,
  });
  expect((await loadHastily(mock.url)).records.recommendations).toMatchObject(recommendations);
  const asked = mock.requests.find(({ pathname }) => pathname.endsWith('/recommendations/'));
  expect(asked.searchParams.get('order')).toBe('created_at asc');
});
