import fs from 'node:fs';
import path from 'node:path';
import { loadRoutes } from '../../src/router/config/load';
import { folderWith, writeFiles } from '../support/site';
import { build, MANIFEST, newOut, post, THEME, treeOf } from './support';

const SAMPLE = fs.readFileSync(path.join(__dirname, 'manifest-v1.json'), 'utf8');
const posts = (...slugs) => ({ posts: slugs.map((slug) => post(slug)) });
const stamp = (out, file) => fs.statSync(path.join(out, file)).ino;

afterEach(() => jest.restoreAllMocks());

test('the manifest lists every file, with its version and the routes checksum', async () => {
  const built = await build();
  expect(JSON.parse(built.read(MANIFEST))).toEqual({
    version: 1,
    routesChecksum: loadRoutes(undefined).checksum,
    files: built.names().filter((name) => name !== MANIFEST),
  });
});

test('a rebuild writes what changed, removes what is stale, and keeps what is not ours', async () => {
  const { out } = await build({ content: posts('a', 'b', 'c', 'd') });
  writeFiles(out, { CNAME: 'example.test', 'c/note.txt': 'mine', '.git/HEAD': 'ref' });
  const before = [stamp(out, 'a/index.html'), stamp(out, 'b/index.html')];
  const content = { posts: [post('a'), post('b', { html: '<p>Text of B</p>' })] };
  const again = await build({ out, content });

  expect(stamp(out, 'a/index.html')).toBe(before[0]);
  expect(stamp(out, 'b/index.html')).not.toBe(before[1]);
  expect(again.removed).toBe(4);
  expect(fs.existsSync(path.join(out, 'd'))).toBe(false);
  expect(treeOf(out)).toEqual({
    ...treeOf((await build({ content })).out),
    ...{ CNAME: 'example.test', 'c/note.txt': 'mine', '.git/HEAD': 'ref' },
  });
  const manifest = stamp(out, MANIFEST);
  expect(await build({ out, content })).toMatchObject({ written: 0, removed: 0 });
  expect(stamp(out, MANIFEST)).toBe(manifest);
});

test('a file that was edited or deleted in the output is put right', async () => {
  const { out } = await build({ theme: { 'assets/a.css': 'a{}' } });
  const whole = treeOf(out);
  writeFiles(out, { 'assets/a.css': 'b{}' });
  fs.rmSync(path.join(out, 'one'), { recursive: true });
  expect((await build({ out, theme: { 'assets/a.css': 'a{}' } })).written).toBe(2);
  expect(treeOf(out)).toEqual(whole);
});

test('a file can become a folder, and a folder a file', async () => {
  const [asFile, asFolder] = [{ 'assets/a.b': 'file' }, { 'assets/a.b/c/d.css': 'folder' }];
  const { out } = await build({ theme: asFile });
  expect((await build({ out, theme: asFolder })).read('assets/a.b/c/d.css')).toBe('folder');
  expect((await build({ out, theme: asFile })).read('assets/a.b')).toBe('file');
});

test.each([
  ['plain', SAMPLE],
  ['with a BOM and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
])('a version 1 manifest is read: %s', async (_, manifest) => {
  const old = { 'gone/index.html': '', 'index.html': 'old', 'size/w300/é.jpg': '', 'mine.txt': '' };
  const built = await build({ out: folderWith({ ...old, [MANIFEST]: manifest }) });
  expect(built.names().filter((name) => name in old)).toEqual(['index.html', 'mine.txt']);
  expect(built.read('index.html')).toContain('/one/');
});

describe('is refused, and left as it was:', () => {
  const listing = (...files) => ({ [MANIFEST]: { ...JSON.parse(SAMPLE), files } });
  test.each([
    ['a folder that no build made', { 'notes.txt': 'mine' }, /not empty \(it holds notes.txt\)/],
    ['a checkout', { 'README.md': '', '.git/HEAD': 'ref' }, /not empty/],
    ['a newer manifest', { [MANIFEST]: { version: 2 } }, /version 2.*Upgrade/],
    ['a cut manifest', { [MANIFEST]: SAMPLE.slice(0, 40) }, /not valid JSON.*new folder/],
    ['a manifest that leads out', listing('../victim.txt'), /lists "..\/victim.txt"/],
    ['a manifest with an absolute path', listing('/victim.txt'), /no build writes/],
    ['a manifest with a hidden file', listing('.git/HEAD'), /no build writes/],
    [
      "somebody's file at our name",
      { ...listing(), 'robots.txt': 'mine' },
      /robots.txt: The build needs/,
    ],
    ["somebody's file at our folder", { ...listing(), one: 'mine' }, /one: The build needs/],
    ["somebody's folder at our name", { ...listing(), 'robots.txt/a': '' }, /The build needs/],
    ['a folder in use', { [`.planchette-staging-${process.ppid}/a`]: '' }, /Another build/],
  ])('%s', async (_, files, message) => {
    const parent = folderWith({ 'victim.txt': 'mine' });
    const out = writeFiles(path.join(parent, 'out'), files);
    const [before, names] = [treeOf(parent), fs.readdirSync(out)];
    await expect(build({ out })).rejects.toThrow(message);
    expect([treeOf(parent), fs.readdirSync(out)]).toEqual([before, names]);
  });

  test('a file, and a path below one', async () => {
    const out = path.join(folderWith({ out: 'mine' }), 'out');
    await expect(build({ out })).rejects.toThrow('This is a file');
    await expect(build({ out: path.join(out, 'below') })).rejects.toThrow('not a directory');
  });
});

test('nothing is written or removed through a link in the output', async () => {
  const { out } = await build({ content: posts('a', 'b') });
  const elsewhere = folderWith({ 'index.html': 'mine' });
  fs.rmSync(path.join(out, 'b'), { recursive: true });
  fs.symlinkSync(elsewhere, path.join(out, 'b'));
  await expect(build({ out, content: posts('a', 'b') })).rejects.toThrow('The build needs');
  await build({ out, content: posts('a') });
  expect(treeOf(elsewhere)).toEqual({ 'index.html': 'mine' });
});

test('no slug or route writes outside the folder', async () => {
  const paths = ['/../up/', '/a/../../up/', '/%2e%2e/up/', '/.git/', `/${'long'.repeat(80)}/`];
  const slugs = ['../up', '..', '/abs', 'a\\..\\..\\up', '%2e%2e%2fup', 'constructor', '__proto__'];
  const routes = `routes:\n${paths.map((each) => `  ${each}: index\n`).join('')}collections:\n  /:\n    permalink: /{slug}/\n`;
  const parent = folderWith();
  const out = path.join(parent, 'deep', 'out');
  const built = await build({ out, theme: { 'routes.yaml': routes }, content: posts(...slugs) });
  expect(Object.keys(treeOf(parent)).filter((name) => !name.startsWith('deep/out/'))).toEqual([]);
  expect(built.names()).toEqual(
    expect.arrayContaining(['constructor/index.html', '__proto__/index.html']),
  );
  expect(built.said('unsafe-path')).toEqual([
    expect.stringMatching(/^\/\.git\//),
    expect.stringMatching(/^\/long/),
  ]);
});

test('a page that fails leaves the last output, or none', async () => {
  const { out } = await build();
  const before = treeOf(out);
  const theme = { 'index.hbs': 'new', 'post.hbs': '{{> absent}}' };
  expect((await build({ out, theme })).failures).toEqual(['/one/ (500)']);
  expect(treeOf(out)).toEqual(before);
  expect(fs.existsSync((await build({ theme })).out)).toBe(false);
});

test('a build that breaks off at any move leaves whole files that the next one knows', async () => {
  const [old, next, last] = [posts('a', 'b'), posts('b', 'c'), posts('d')];
  const [oldTree, nextTree, lastTree] = await Promise.all(
    [old, next, last].map(async (content) => treeOf((await build({ content })).out)),
  );
  const rename = fs.renameSync;
  let allowed = 0;
  for (let isDone = false; !isDone; allowed++) {
    const out = writeFiles(newOut(), oldTree);
    let left = allowed;
    const spy = jest.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (left-- === 0) throw new Error('Broken off');
      rename(from, to);
    });
    isDone = await build({ out, content: next }).then(Boolean, () => false);
    spy.mockRestore();
    const tree = treeOf(out);
    for (const [, link] of tree['index.html'].matchAll(/href="\/(\w+)\/"/g)) {
      expect([oldTree, nextTree].map((each) => each[`${link}/index.html`] ?? '')).toContain(
        tree[`${link}/index.html`],
      );
    }
    await build({ out, content: last });
    expect(treeOf(out)).toEqual(lastTree);
  }
  expect(allowed).toBeGreaterThan(5);
});

test("an output inside the theme is not taken for the theme's files", async () => {
  const theme = folderWith(THEME);
  const first = await build({ theme, out: path.join(theme, 'dist') });
  expect((await build({ theme, out: path.join(theme, 'other') })).names()).toEqual(first.names());
  expect((await build({ theme, out: first.out })).written).toBe(0);
});

describe('shards', () => {
  const many = posts(...'abcdefghijkl');
  const shards = [1, 2, 3].map((index) => ({ index, count: 3 }));
  const siteOf = (out) => Object.entries(treeOf(out)).filter(([name]) => !name.startsWith('.'));

  test('can share a folder, and clear what an earlier build left once all have run', async () => {
    const { out } = await build({ content: posts('a', 'old') });
    for (const shard of shards) await build({ out, shard, content: many });
    expect(siteOf(out)).toEqual(siteOf((await build({ content: many })).out));
    await build({ out });
    expect(treeOf(out)).toEqual(treeOf((await build()).out));
  });

  test('know the pages of the others when they check links', async () => {
    const built = await Promise.all(shards.map((shard) => build({ shard, content: many })));
    expect(built.flatMap(({ broken }) => broken)).toEqual([]);
    expect(built.map(({ pages }) => pages)).not.toContain(0);
    expect(built.reduce((sum, { pages }) => sum + pages, 0)).toBe(
      (await build({ content: many })).pages,
    );
  });
});
