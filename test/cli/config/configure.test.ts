import fs from 'node:fs';
import path from 'node:path';
import { Command, Option } from 'commander';
import { withConfig } from '../../../src/cli/config/configure';
import { wholeNumber } from '../../../src/cli/site-flags';
import { folderWith, runCli } from '../../support/site';

const DEFINITIONS = {
  make: (parser) =>
    parser
      .argument('<theme>')
      .argument('[path]')
      .option('--content <source>')
      .option('--routes <file>')
      .option('--api-key <key>')
      .option('--port <number>', '', wholeNumber(9999), 2368)
      .option('--plugin <file>', '', (file, files = []) => [...files, file])
      .addOption(new Option('--member <view>').choices(['free', 'paid']))
      .addOption(new Option('--jwks <url-or-file>').conflicts('member'))
      .option('--legacy-classes')
      .option('--no-open')
      .option('--update'),
  routes: (parser) => parser.argument('[theme]', '', '.').requiredOption('--out <dir>'),
};
const commands = {
  names: Object.keys(DEFINITIONS),
  all: async () => Object.entries(DEFINITIONS).map(([name, define]) => define(new Command(name))),
};

const start = process.cwd();
let warnings;
beforeEach(() => {
  warnings = '';
  jest.spyOn(process.stderr, 'write').mockImplementation((text) => !!(warnings += text));
});
afterEach(() => {
  process.chdir(start);
  jest.restoreAllMocks();
});

async function settle(files, line = 'make', cwd = '.') {
  const all = typeof files === 'string' ? { 'planchette.yaml': `version: 1\n${files}` } : files;
  process.chdir(path.join(folderWith(all), cwd));
  const [name, ...words] = line.split(' ');
  const parser = DEFINITIONS[name](new Command(name).exitOverride());
  const configure = withConfig(parser, { commandLineOnly: ['--update'] } as never, commands);
  parser.action(() => undefined).parse(words, { from: 'user' });
  const args = await configure();
  return { args, ...parser.opts() };
}

test('gives every kind of flag, and the theme', async () => {
  const text = 'theme: t\nport: 80\nlegacyClasses: yes\nopen: false\nplugins: [a.js, b.js]\nout: x';
  expect(await settle(text)).toEqual({
    args: ['t', undefined],
    ...{ port: 80, legacyClasses: true, open: false, plugin: ['a.js', 'b.js'] },
  });
});

test('the command line wins over a section, and a section over the top level', async () => {
  const text = 'make:\n  port: 2\n  member: paid\ntheme: t\nport: 1\nlegacy-classes: true';
  expect(
    await settle(`${text}\nplugins: a.js`, 'make u --member free --plugin b.js'),
  ).toMatchObject({
    args: ['u', undefined],
    port: 2,
    member: 'free',
    plugin: ['b.js'],
    legacyClasses: true,
  });
  expect(await settle(text, 'make --no-legacy-classes')).toMatchObject({ legacyClasses: false });
  expect(await settle(text, 'make u --no-config')).toMatchObject({ port: 2368 });
});

test('paths start from the file, and addresses stay as they are', async () => {
  const text = 'version: 1\ntheme: ..\nroutes: a\\r.yaml\ncontent: https://example.com';
  expect(await settle({ 'ci/p.yaml': text }, 'make --config ci/p.yaml')).toMatchObject({
    ...{ args: ['.', undefined], routes: path.join('ci', 'a', 'r.yaml') },
    content: 'https://example.com',
  });
});

test('inside a theme, the theme need not be named', async () => {
  expect(await settle({ 'index.hbs': '' })).toMatchObject({ args: ['.', undefined] });
});

test('supplies a required flag and replaces a default theme; both are still required', async () => {
  expect(await settle('theme: t\nroutes:\n  out: o', 'routes')).toEqual({ args: ['t'], out: 'o' });
  await expect(settle('', 'routes')).rejects.toThrow("required option '--out <dir>'");
  await expect(settle('')).rejects.toThrow("missing required argument 'theme'");
});

test('a flag on the command line drops a key that it conflicts with', async () => {
  expect(await settle('member: paid', 'make t --jwks k.json')).not.toHaveProperty('member');
  expect(await settle('jwks: a/../k.json', 'make t')).toMatchObject({ jwks: 'k.json' });
});

test('a lone address is the page, not the theme', async () => {
  expect((await settle('theme: t', 'make /about/')).args).toEqual(['t', '/about/']);
  const theme = folderWith({ 'index.hbs': '' });
  expect((await settle('theme: t', `make ${theme}`)).args[0]).toBe(theme);
});

test.each([
  ['contnet: x', /yaml:2:1: No command has a setting "contnet". Did you mean "content"/],
  ['mkae:\n  port: 1', /:2:1: .*Did you mean "make"/],
  ['make:\n  prot: 1', /:3:3: The make command has no setting "prot". Did you mean "port"/],
  ['make: true', /"make" is a command/],
  ['constructor: 1', /No command has a setting "constructor"/],
  ['__proto__: 1', /No command has a setting "__proto__"/],
  ['port: many', /:2:1: "port" cannot be "many". Use a whole number/],
  ['member: [free, paid]', /takes one value/],
  ['member: gold', /Allowed choices are free, paid/],
  ['legacy-classes: maybe', /Write true or false/],
  ['content:', /needs text/],
  ['api-key: 0012', /as the number 12. Put it in quotes/],
  ['jwks: k.json\nmember: paid', /:3:1: "member" cannot be used with "jwks"/],
  ['update: true', /cannot be set in the config file/],
])('refuses %j', async (text, message) => {
  await expect(settle(text, 'make t')).rejects.toThrow(message);
});

test.each([
  [{ 'planchette.yaml': 'theme: t' }, /has no version. Start it with "version: 1"/],
  [{ 'planchette.yml': 'version: 2' }, /has version 2.*Upgrade/],
  [{ 'planchette.yaml': '' }, /is empty/],
  [{ 'planchette.yaml': '', 'planchette.yml': '' }, /two config files/],
])('refuses the files %j', async (files, message) => {
  await expect(settle(files, 'make t')).rejects.toThrow(message);
});

describe('plugins in a file that comes with a theme', () => {
  const config = (theme) => `version: 1\ntheme: ${theme}\nplugins: [a.js]`;

  test.each([
    ['at its top', { 'index.hbs': '', 'planchette.yaml': config('.') }, '.'],
    ['deeper in it', { 'index.hbs': '', 'a/planchette.yaml': config('..') }, 'a'],
    ['that names another', { 'index.hbs': '', 'b/x': '', 'planchette.yaml': config('b') }, '.'],
  ])('are not loaded from one %s', async (_, files, cwd) => {
    expect(await settle(files, 'make', cwd)).not.toHaveProperty('plugin');
    expect(warnings).toMatch(/planchette.yaml:3.*not loaded[^]*--config planchette.yaml/);
  });

  test('are loaded once the file is named', async () => {
    const files = { 'index.hbs': '', 'planchette.yaml': config('.') };
    expect(await settle(files, 'make --config planchette.yaml')).toMatchObject({
      plugin: ['a.js'],
    });
    expect(warnings).toBe('');
  });
});

test('the command reads a version 1 file, also as Windows saves it', async () => {
  const sample = fs.readFileSync(path.join(__dirname, 'version-1.yaml'), 'utf8');
  const cwd = folderWith({
    'planchette.yaml': Buffer.from(`\uFEFF${sample.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'theme/index.hbs': '',
    'theme/post.hbs': '{{@site.url}} {{@member.status}} {{date format="YYYY"}} {{post.title}}',
    'posts/posts/a.md': '---\ntitle: Hello\ndate: 2020-01-01\n---\nText',
    'routing/routes.yaml': 'collections:\n  /:\n    permalink: /notes/{slug}/\n',
  });
  expect(await runCli(['render', '/blog/notes/a/'], { cwd })).toMatchObject({
    code: 0,
    stdout: 'https://example.com/blog paid 2025 Hello',
  });
  const [check] = await Promise.all([
    runCli(['check'], { cwd }),
    runCli(['snapshot', '-u'], { cwd }),
  ]);
  // Warnings alone fail it, so "strict" was read.
  expect([check.code, check.stdout]).toEqual([
    1,
    expect.stringMatching(/0 errors, [1-9]\d* warning/),
  ]);
  const snapshot = fs.readFileSync(path.join(cwd, 'planchette.snap.yaml'), 'utf8');
  expect(snapshot).toContain('members: [visitor, paid]');
});
