import fs from 'node:fs';
import path from 'node:path';
import { packageName } from '../../src/deploy/theme-package';
import { withArchive } from '../../src/files/archive';
import { folderWith, REFERENCE, STARTER } from '../support/site';
import { KEYS, runWithKey, themeWith } from './mock-ghost';

const pack = (cwd, args = [], env = {}) => runWithKey('staff', cwd, ['package', ...args], env);
const namesIn = (zip) => withArchive(zip, async (files) => files.map(({ name }) => name));

test('holds the theme and its built assets, and nothing else', async () => {
  const theme = themeWith({
    ...{ '.gitignore': 'assets/built', 'assets/built/a.css': '', 'assets/built/a.css.map': '' },
    ...{ '.env': 'A=1', 'node_modules/a/index.js': '', 'yarn.lock': '', 'old.zip': '' },
    ...{ 'planchette.yaml': 'version: 1', 'planchette.snap.yaml': '', 'deploy.pem': '' },
    ...{ 'public/.planchette-build.json': '{}', 'public/index.html': '', 'src/a.scss': '' },
    ...{ 'site/export.json': fs.readFileSync(REFERENCE), 'site/content/images/a.png': '' },
    'assets/schön.txt': '',
  });
  fs.symlinkSync('../.env', path.join(theme, 'assets/env.txt'));
  fs.symlinkSync(folderWith({ 'a.css': '' }), path.join(theme, 'assets/shared'));
  const exclusions = ['src/', '*.map', 'nope'].flatMap((glob) => ['--exclude', glob]);
  const { output } = await pack(theme, ['--skip-check', '--list', ...exclusions]);
  expect(await namesIn(path.join(theme, 'mine.zip'))).toEqual([
    ...['assets/built/a.css', 'assets/schön.txt', 'index.hbs', 'package.json', 'post.hbs'],
  ]);
  expect(output).toContain('left out  node_modules/  (dependencies)');
  expect(output).toContain('left out  site/export.json  (content)');
  expect(output).toMatch(/may need it: assets\/env.txt .*, assets\/shared /);
  expect(output).toContain('No file matches --exclude nope');
});

test('gives the same bytes whatever the dates, modes and time zone', async () => {
  const theme = themeWith();
  const [zip, args] = [path.join(theme, 'out/a.zip'), ['--skip-check', '--out', 'out/a.zip']];
  await pack(theme, args, { TZ: 'Asia/Tokyo' });
  const first = fs.readFileSync(zip);
  fs.utimesSync(path.join(theme, 'index.hbs'), 1e9, 1e9);
  fs.chmodSync(path.join(theme, 'post.hbs'), 0o755);
  expect((await pack(theme, args, { TZ: 'America/Lima' })).output).toContain('will be "a"');
  expect(fs.readFileSync(zip)).toEqual(first);
});

test('stops on an error from check', async () => {
  const theme = themeWith({ 'post.hbs': '{{> nope}}' });
  const { code, output } = await pack(theme);
  expect([code, fs.existsSync(path.join(theme, 'mine.zip'))]).toEqual([1, false]);
  expect(output).toMatch(/error: post.hbs:1/);
  const folder = folderWith();
  expect((await pack(folder, [STARTER])).code).toBe(0);
  expect(fs.readdirSync(folder)).toEqual(['starter.zip']);
});

test.each(['utf8', 'utf16le'])('refuses a file that holds the key in %s', async (encoding) => {
  const theme = themeWith({ 'deploy.sh': Buffer.from(`KEY=${KEYS.staff}`, encoding) });
  const { code, output } = await pack(theme, ['--skip-check']);
  expect([code, output]).toEqual([2, expect.stringContaining('deploy.sh: This file holds')]);
});

test.each([
  ['@acme/My theme', 'acme-My-theme'],
  ['../../up', 'up'],
  ['a.zipper', 'a-zipper'],
  [undefined, 'folder'],
])('a package named %s is the theme %s', (name, expected) => {
  expect(packageName({ config: { name }, folder: '/a/folder' })).toBe(expected);
});

test('a --name that Ghost would change is refused', () => {
  expect(() => packageName({}, 'a/b')).toThrow('cannot have a theme named "a/b"');
});
