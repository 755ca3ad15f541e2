import fs from 'node:fs';
import path from 'node:path';
import { createSite } from '../../src';
import { listFiles } from '../../src/files/folder';
import { themeFolder } from '../../src/themes/zip/theme-folder';
import { unpackTheme } from '../../src/themes/zip/unpack';
import { eventually, preview } from '../preview/support';
import { zipOf } from '../sources/support';
import { folderWith, runCli } from '../support/site';

const THEME = { 'index.hbs': 'home {{> card}}', 'post.hbs': '', 'partials/card.hbs': 'card' };
const LINK = { mode: 0o120777 };

const under = (top, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [top + name, text]));

function zipped(files, claims = {}, name = 'dawn.zip') {
  const zip = path.join(folderWith(), name);
  fs.writeFileSync(zip, zipOf(files, claims));
  return zip;
}

const { XDG_CACHE_HOME } = process.env;
beforeAll(() => void (process.env.XDG_CACHE_HOME = folderWith()));
afterAll(() => void (process.env.XDG_CACHE_HOME = XDG_CACHE_HOME ?? ''));

test.each([
  ['at the top', THEME],
  ['in one folder', under('Dawn-1.0/', THEME)],
  ['beside a note', { ...under('dawn/', THEME), 'Read me.txt': '' }],
  ['from Windows', under('dawn\\', THEME)],
  ['after ./', under('./', THEME)],
  ['from macOS', { ...under('dawn/', THEME), '__MACOSX/dawn/._index.hbs': '', 'dawn/._a.hbs': '' }],
  ['with its tools', { ...THEME, 'node_modules/.bin/gulp': '../gulp', '.git/HEAD': '' }],
])('a theme %s is unpacked', async (_, files) => {
  const parent = folderWith();
  const folder = path.join(parent, 'theme');
  await unpackTheme(zipped(files, { 'node_modules/.bin/gulp': LINK }), folder);
  expect(fs.readdirSync(parent)).toEqual(['theme']);
  expect(fs.readdirSync(folder).sort()).toEqual(['index.hbs', 'partials', 'post.hbs']);
  expect(fs.readFileSync(path.join(folder, 'partials/card.hbs'), 'utf8')).toBe('card');
});

const MANY = Object.fromEntries(Array.from({ length: 10_000 }, (_, at) => [`${at}.txt`, '']));

test.each([
  ['leads outside its folder', { ...THEME, '../out.hbs': '' }, {}],
  ['leads outside its folder', { ...THEME, '/out.hbs': '' }, {}],
  ['"assets/a" is a symbolic link', { ...THEME, 'assets/a': '../..' }, { 'assets/a': LINK }],
  ['"index.hbs" twice', { ...THEME, './index.hbs': 'other' }, {}],
  ["is not a file's name", { ...THEME, 'assets//a.css': '' }, {}],
  ['index.hbs/a cannot be unpacked', { ...THEME, 'index.hbs/a': '' }, {}],
  ['more than 10000 files', { ...THEME, ...MANY }, {}],
  ['would unpack to more than', THEME, { 'post.hbs': { size: 2 ** 30 } }],
  ['damaged', THEME, { 'index.hbs': { size: 1 } }],
  ['checksum of post.hbs', THEME, { 'post.hbs': { checksum: 1 } }],
  ['several themes', { ...under('a/', THEME), ...under('b/', THEME) }, {}],
  ['Unpack it, and name a/b/', under('a/b/', THEME), {}],
  ['Unpack it, and name theme.zip', { 'theme.zip': '', 'guide.pdf': '' }, {}],
  ['not a theme', {}, {}],
])('a zip is refused, and nothing is written: %s', async (words, files, claims) => {
  const [zip, parent] = [zipped(files, claims), folderWith()];
  const error = await unpackTheme(zip, path.join(parent, 'theme')).catch((error) => error);
  expect(error.message).toContain(words);
  expect(error.diagnostic.file).toBe(zip);
  expect(fs.readdirSync(parent)).toEqual([]);
});

test('a folder that holds files is not written over', async () => {
  const folder = folderWith({ 'index.hbs': 'mine' });
  await expect(unpackTheme(zipped(THEME), folder)).rejects.toThrow('cannot be unpacked');
  expect(listFiles(folder)).toEqual(['index.hbs']);
});

test('the cache keeps the last few versions, and runs side by side agree', async () => {
  const [zip, cache] = [zipped(THEME, {}, 'download'), folderWith()];
  const folders = [];
  for (let version = 0; version < 7; version++) {
    fs.writeFileSync(zip, zipOf({ 'index.hbs': `${version}` }));
    const [one, other] = await Promise.all([themeFolder(zip, cache), themeFolder(zip, cache)]);
    expect(other).toBe(one);
    folders.push(one);
  }
  expect(folders.filter(fs.existsSync)).toHaveLength(5);
  expect(fs.readFileSync(path.join(folders[6], 'index.hbs'), 'utf8')).toBe('6');
});

test("createSite uses the zip's assets and routes, and names its files", async () => {
  const theme = zipped({
    ...under('dawn/', THEME),
    'dawn/assets/a.css': 'p {}',
    'dawn/routes.yaml': 'routes:\n  /broken/: broken\ncollections:\n  /:\n    permalink: /{slug}/',
    'dawn/broken.hbs': '\n{{#if a}}',
  });
  const site = await createSite({ theme });
  expect((await site.render('/')).body).toContain('home card');
  expect((await site.render('/assets/a.css')).body).toBe('p {}');
  const place = expect.objectContaining({ file: path.join(theme, 'broken.hbs'), line: 2 });
  expect((await site.render('/broken/')).diagnostics).toContainEqual(place);
  expect(site.diagnostics()).toContainEqual(place);

  fs.writeFileSync(theme, zipOf({ ...THEME, 'package.json': '{' }));
  const inZip = { diagnostic: { file: path.join(theme, 'package.json') } };
  await expect(site.reload()).rejects.toMatchObject(inZip);
  await expect(createSite({ theme })).rejects.toMatchObject(inZip);
});

test('commands take a zip, which brings no config and no plugin', async () => {
  const zip = zipped({
    ...THEME,
    'post.hbs': '{{dtae a}}',
    'planchette.yaml': 'version: 1\nurl: https://zip.example\nplugins: [plugin.js]',
    'plugin.js': 'console.error("plugin ran")',
  });
  const run = (...args) => runCli(args, { cwd: path.dirname(zip), env: process.env });
  const [rendered, checked] = await Promise.all([
    run('render', 'dawn.zip', '/'),
    run('check', 'dawn.zip', '--reporter', 'json'),
  ]);
  expect(rendered).toMatchObject({ code: 0, stdout: expect.stringContaining('home card') });
  expect(JSON.parse(checked.stdout).findings).toContainEqual(
    expect.objectContaining({ code: 'unknown-helper', file: 'dawn.zip/post.hbs' }),
  );
  expect(JSON.stringify([rendered, checked])).not.toMatch(/plugin ran|zip\.example|unpacked-zip/);
});

test('dev follows a zip that is replaced, also by way of a damaged one', async () => {
  const theme = zipped(THEME);
  const dev = await preview({}, { theme });
  expect(await dev.html('/')).toBe('home card');
  fs.writeFileSync(theme, 'half a download');
  await dev.logs('This zip is damaged');
  expect(await dev.html('/')).toBe('home card');

  fs.renameSync(zipped({ ...THEME, 'index.hbs': 'new', 'post.hbs': 'a\n{{#if a}}' }), theme);
  await dev.shows('/', 'new');
  await eventually(async () => {
    const [{ place, frame }] = (await dev.state()).diagnostics;
    expect(place).toMatchObject({ name: 'dawn.zip/post.hbs', file: path.join(theme, 'post.hbs') });
    expect(frame).toHaveLength(2);
  });
});
