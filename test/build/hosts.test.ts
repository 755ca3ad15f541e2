import fs from 'node:fs';
import path from 'node:path';
import { headersFile } from '../../src/build/headers-file';
import { reportSizeLimits } from '../../src/build/hosts';
import { folderWith, runCli } from '../support/site';
import { build, newOut, post, THEME } from './support';

const range = (count) => [...Array(count).keys()];
const withRules = (froms, target?) =>
  build({
    theme: { 'redirects.json': froms.map((from) => ({ from, to: '/one/', permanent: true })) },
    target,
  });
const linesOf = (built) => built.read('_redirects').trimEnd().split('\n');

test.each([
  [undefined, ['.nojekyll', '_headers', '_redirects']],
  ['netlify', ['_headers', '_redirects']],
  ['cloudflare', ['_headers', '_redirects']],
  ['github-pages', ['.nojekyll']],
])('the target %s gets its own files', async (target, files) => {
  const built = await withRules(['^/old/$'], target);
  expect(built.names().filter((name) => /^(_|\.no)/.test(name))).toEqual(files);
  expect(built.read('old/index.html')).toContain('/one/');
  expect(built.diagnostics).toEqual([]);
});

test.each([
  [undefined, ['/b 301!', '/b 301', '/b/ 301', '/a/* 301!', '/a/* 301']],
  ['netlify', ['/b 301!', '/b/ 301!', '/a/* 301!']],
  ['cloudflare', ['/b 301', '/b/ 301', '/a/* 301']],
])('for %s, patterns come last and Netlify has its rules forced', async (target, lines) => {
  const built = await withRules(['^/a/.*', '^/b/'], target);
  expect(linesOf(built).map((line) => line.replace(' /one/', ''))).toEqual(lines);
});

test.each(['^/one$', '^/([^/]+)$', '^/robots\\.txt/$'])(
  '%s is not forced, since on Netlify it would hide what is served',
  async (from) => {
    expect((await withRules([from], 'netlify')).read('_redirects')).toMatch(/^[^!]* 301\n$/);
  },
);

test('Netlify gets a path with accents in both spellings', async () => {
  expect(linesOf(await withRules(['^/caf%C3%A9%20a/$'], 'netlify'))).toEqual([
    '/caf%C3%A9%20a/ /one/ 301!',
    '/café%20a/ /one/ 301!',
  ]);
});

test("forced lines push no rule past Cloudflare's limit", async () => {
  const built = await withRules(range(60).map((index) => `^/a${index}/.*`));
  expect(linesOf(built)).toHaveLength(100);
  expect(linesOf(built).filter((line) => !line.endsWith('!'))).toHaveLength(60);
  expect(built.said('host-limit')).toEqual([expect.stringContaining('force 20 redirects')]);
});

test.each([
  ['2000 plain redirects. This affects 1 rule: /a2000/.', range(2001).map((n) => `^/a${n}/$`)],
  ['100 patterns. This affects 1 rule: /a100/*.', range(101).map((n) => `^/a${n}/.*`)],
  ['redirects of up to 1000 characters.', [`^${'/abcdefghi'.repeat(100)}/.*`]],
])('a build warns that Cloudflare reads %s', async (message, froms) => {
  const built = await withRules(froms, 'cloudflare');
  expect(built.said('host-limit')).toEqual([expect.stringContaining(message)]);
});

test("Netlify is not held to Cloudflare's limits", async () => {
  const built = await withRules(
    range(101).map((n) => `^/a${n}/.*`),
    'netlify',
  );
  expect([linesOf(built).length, built.diagnostics]).toEqual([101, []]);
});

test('GitHub Pages has no patterns, and the build says so', async () => {
  const built = await withRules(['^/a/.*', '^/b/$'], 'github-pages');
  expect(built.said('redirect-not-expressible')).toEqual([expect.stringContaining('^/a/.*')]);
});

test('the feeds of many tags share one rule of _headers', async () => {
  const tags = range(101).map((index) => ({ name: `t${index}` }));
  const built = await build({ content: { posts: [post('one', { tags })] } });
  expect(built.read('_headers').match(/^\/tag\/.*\n.*/gm)).toEqual([
    '/tag/:slug/rss/\n  Content-Type: application/rss+xml',
  ]);
  expect(built.said('host-limit')).toEqual([]);
});

test('a pattern in _headers never covers a page', () => {
  const types = new Map(range(101).map((index) => [`/a${index}/rss/`, 'text/xml']));
  const report = jest.fn();
  expect(headersFile(types, ['/page/rss/'], undefined, report)).not.toContain(':slug');
  expect(report.mock.calls).toMatchObject([[{ message: expect.stringContaining('/a100/rss/') }]]);
});

test.each([
  ['cloudflare', 20_000, 25 * 2 ** 20, []],
  ['cloudflare', 20_001, 1, ['20000 files']],
  ['github-pages', 11, 101 * 2 ** 20, ['100 MiB', '1 GB']],
  [undefined, 1, 26 * 2 ** 20, ['25 MiB']],
  ['netlify', 20_001, 101 * 2 ** 20, []],
])('for %s, %d files of %d bytes go over %j', (target, count, bytes, limits) => {
  const messages = [];
  const files = range(count).map((index) => ({ file: `${index}`, bytes }));
  reportSizeLimits(files, target, ({ message }) => messages.push(message));
  expect(messages).toEqual(limits.map((each) => expect.stringContaining(each)));
});

test("another target removes the last one's files, but not the user's .nojekyll", async () => {
  const out = newOut();
  await build({ out });
  expect((await build({ out, target: 'netlify' })).names()).not.toContain('.nojekyll');
  fs.writeFileSync(path.join(out, '.nojekyll'), 'mine');
  expect((await build({ out, target: 'github-pages' })).names()).not.toContain('_headers');
  expect((await build({ out, target: 'netlify' })).read('.nojekyll')).toBe('mine');
});

test('a fresh clone is an empty output folder, and keeps what it has', async () => {
  const built = await build({ out: folderWith({ '.git/HEAD': 'ref', '.DS_Store': 'x' }) });
  expect(built.names()).toEqual(expect.arrayContaining(['.git/HEAD', '.DS_Store', 'index.html']));
});

test('the command takes --target, and lists the hosts for a wrong one', async () => {
  const out = newOut();
  const run = (host) => runCli(['build', folderWith(THEME), '--out', out, '--target', host]);
  expect(await run('vercel')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('netlify, cloudflare, github-pages'),
  });
  expect((await run('github-pages')).code).toBe(0);
  expect(fs.existsSync(path.join(out, '_headers'))).toBe(false);
});
