import fs from 'node:fs';
import path from 'node:path';
import { ProgressMeter } from '../../src/cli/progress-meter';
import { folderWith, NOW, REFERENCE, runCli, startCli, STARTER } from '../support/site';
import { expectLikeServe } from './like-serve';
import { newOut, SITE_URL, THEME, treeOf } from './support';

const ROUTING = path.join(path.dirname(REFERENCE), 'routing');
const siteFiles = (tree) =>
  Object.fromEntries(Object.entries(tree).filter(([name]) => !name.startsWith('.')));

describe('the reference site, with routes and redirects, under a subdirectory', () => {
  const theme = folderWith({
    'data-route.hbs': '{{!< default}}{{page.title}}',
    'feed-json.hbs': '{{#get "posts"}}{{json posts}}{{/get}}',
  });
  const site = [
    ...[theme, '--url', `${SITE_URL}/sub`, '--now', NOW],
    ...['--routes', path.join(ROUTING, 'magazine.yaml')],
    ...['--redirects', path.join(ROUTING, 'redirects.yaml')],
  ];
  const run = async (...flags) => {
    const out = newOut();
    const result = await runCli(['build', ...site, '--content', REFERENCE, '--out', out, ...flags]);
    expect(result).toMatchObject({ code: 0 });
    return { ...result, out, tree: treeOf(out) };
  };
  let whole;
  beforeAll(async () => {
    fs.cpSync(STARTER, theme, { recursive: true });
    whole = await run();
  });

  test('every file equals what serve gives, and every route is there', async () => {
    const compared = await expectLikeServe(whole.out, site, '/sub');
    const routes = await runCli(['routes', ...site, '--content', REFERENCE]);
    const paths = [...routes.stdout.matchAll(/^\/sub\/(\S*)/gm)].map(([, name]) => decodeURI(name));
    expect(paths.length).toBeGreaterThan(40);
    const files = paths.map((name) => (name === 'feed.json/' ? 'feed.json' : `${name}index.html`));
    expect(compared).toEqual(expect.arrayContaining(files));
  });

  test('holds no draft, gated text, secret or path of this machine', () => {
    expect(fs.readFileSync(REFERENCE, 'utf8')).toContain('PAID-SECRET');
    const leak = new RegExp(`-SECRET|localhost|__GHOST_URL__|${theme}`);
    expect(Object.keys(whole.tree).filter((name) => leak.test(whole.tree[name]))).toEqual([]);
  });

  test('shards together equal one build', async () => {
    const shards = await Promise.all(['1/2', '2/2'].map((shard) => run('--shard', shard)));
    for (const { tree } of shards) expect(tree).not.toEqual(whole.tree);
    expect(siteFiles({ ...shards[0].tree, ...shards[1].tree })).toEqual(siteFiles(whole.tree));
  });
});

describe('a site of many pages', () => {
  const posts = Array.from({ length: 600 }, (_, n) => ({
    ...{
      id: `${n}`,
      slug: `post-${n}`,
      title: `Post ${n}`,
      html: `<a href="/lost-${n % 3}/">a</a>`,
    },
    ...{ status: 'published', published_at: '2025-01-01 00:00:00' },
  }));
  const content = path.join(
    folderWith({ 'export.json': { db: [{ meta: { version: '6.0.0' }, data: { posts } }] } }),
    'export.json',
  );
  const slowly = '{{#get "posts" limit="100"}}{{#foreach posts}}{{date}}{{/foreach}}{{/get}}';
  const themeSaying = (word) => folderWith({ ...THEME, 'post.hbs': word + THEME['post.hbs'] });
  const args = (theme, out, ...flags) => [
    'build',
    theme,
    '--out',
    out,
    '--content',
    content,
    '--url',
    SITE_URL,
    '--now',
    NOW,
    ...flags,
  ];
  const staged = (out) =>
    fs.existsSync(out) ? fs.readdirSync(out).filter((name) => name.includes('staging')) : [];

  /** Sends the signal once the build has staged some pages. */
  async function interrupt(out, signal) {
    const { child, exited } = startCli(args(themeSaying(slowly), out, '--threads', '2'));
    const hasPages = (name) =>
      fs.readdirSync(path.join(out, name)).some((each) => each.startsWith('post-'));
    while (!staged(out).some(hasPages) && child.exitCode === null) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    child.kill(signal);
    return exited;
  }

  test('threads give the same bytes and findings as one', async () => {
    const theme = themeSaying(slowly);
    const [one, three] = await Promise.all(
      ['1', '3'].map(async (threads) => {
        const cwd = folderWith();
        const { stdout, stderr } = await runCli(args(theme, 'out', '--threads', threads), { cwd });
        return {
          stdout,
          findings: stderr.match(/^warning.*/gm),
          tree: treeOf(path.join(cwd, 'out')),
        };
      }),
    );
    expect(three.stdout).toContain('on 3 threads');
    expect(three.tree).toEqual(one.tree);
    expect(three.findings).toEqual(one.findings);
    expect(one.findings.filter((line) => line.includes('leads nowhere'))).toHaveLength(3);
  });

  test('a plugin is activated and deactivated in each thread, and is not published', async () => {
    const note = (word) =>
      `() => require('node:fs').appendFileSync(__dirname + '/a.log', '${word}')`;
    const theme = folderWith({
      ...THEME,
      'plugin.cjs': `module.exports = { name: 'a', filters: { html: (page) => page + '!' },
        activate: ${note('+')}, deactivate: ${note('-')} };`,
    });
    const out = newOut();
    const flags = ['--threads', '2', '--plugin', path.join(theme, 'plugin.cjs')];
    expect(await runCli(args(theme, out, ...flags))).toMatchObject({ code: 0 });
    const tree = treeOf(out);
    expect(posts.filter(({ slug }) => !tree[`${slug}/index.html`].endsWith('!'))).toEqual([]);
    expect([...fs.readFileSync(path.join(theme, 'a.log'), 'utf8')].sort().join('')).toBe('++--');
    expect(Object.keys(tree)).not.toContain('plugin.cjs');
  });

  test('a killed build leaves the last output, and the next one tidies up', async () => {
    const [out, theme] = [newOut(), themeSaying('old')];
    expect((await interrupt(out, 'SIGKILL')).code).toBeNull();
    expect(siteFiles(treeOf(out))).toEqual({});
    expect((await runCli(args(theme, out))).code).toBe(0);
    const before = treeOf(out);
    expect(staged(out)).toEqual([]);

    expect(await interrupt(out, 'SIGINT')).toMatchObject({
      code: 130,
      stderr: expect.stringContaining('was not changed'),
    });
    expect(treeOf(out)).toEqual(before);

    expect((await interrupt(out, 'SIGKILL')).code).toBeNull();
    expect(staged(out)).toHaveLength(1);
    expect(treeOf(out)).toMatchObject(before);
    expect((await runCli(args(theme, out))).stdout).toContain('\n0 written');
    expect(treeOf(out)).toEqual(before);
  });
});

describe('the command', () => {
  const run = (files, ...flags) =>
    runCli(['build', '.', '--content', 'site', ...flags], {
      cwd: folderWith({
        ...THEME,
        'site/posts/one.md': '---\ntitle: One\ndate: 2025-01-01\n---\nText',
        ...files,
      }),
    });

  test('without --url it builds, and warns', async () => {
    const { code, stdout, stderr } = await run({}, '--out', 'o');
    expect(code).toBe(0);
    expect(stderr).toMatch(/No --url.*http:\/\/localhost:2368/);
    expect(stdout).toMatch(
      /^Built \d+ pages and \d+ other files into o in .*\n\d+ written, 0 unchanged, 0 removed; 0 broken links.\n$/,
    );
  });

  test('--strict fails on a broken link, and may come from the config file', async () => {
    const config = `version: 1\nurl: ${SITE_URL}\nbuild:\n  out: o\n  strict: true\n`;
    const { code, stderr } = await run({
      'post.hbs': '<a href="/lost/">a</a>',
      'planchette.yaml': config,
    });
    expect(stderr).toContain('error: o/one/index.html: The link to /lost/ leads nowhere.');
    expect(stderr).not.toContain('No --url');
    expect(code).toBe(1);
  });

  test('a mistake in the theme is shown with its place, and exits 1', async () => {
    const { code, stderr } = await run({ 'post.hbs': '\n{{> absent}}' }, '--out', 'o');
    expect(stderr).toMatch(/post\.hbs:2[^]*1 page failed: \/one\/ \(500\)/);
    expect(code).toBe(1);
  });

  test.each([
    [[], /--out/],
    [['--out', '.'], /no build made it/],
    [['--out', 'o', '--shard', '3/2'], /I from 1 to N/],
    [['--out', 'o', '--threads', '0'], /from 1 to 64/],
    [['--out', 'o', '--ghost-url', 'ghost.test'], /--ghost-url.*Write it whole/],
  ])('%j is a usage error', async (flags, message) => {
    const { code, stderr } = await run({}, ...flags);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(code).toBe(2);
  });
});

test.each([
  [
    'a terminal',
    true,
    {},
    '\r\x1b[KPages [############------------] 500/1000\r\x1b[KPages [########################] 1000/1000\r\x1b[K',
  ],
  ['a terminal in CI', true, { CI: 'true' }, 'Pages: 500 of 1000\nPages: 1000 of 1000\n'],
  ['a pipe', false, {}, 'Pages: 500 of 1000\nPages: 1000 of 1000\n'],
])('progress on %s', (_, isTTY, env, expected) => {
  let text = '';
  const meter = new ProgressMeter({ isTTY, columns: 80, write: (more) => (text += more) }, env);
  for (const done of [500, 501, 1000]) meter.show('Pages', done, 1000);
  meter.clear();
  expect(text).toBe(expected);
});
