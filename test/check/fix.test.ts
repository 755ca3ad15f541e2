import fs from 'node:fs';
import path from 'node:path';
import { fixTheme } from '../../src/check/fix/fix-theme';
import { respond } from '../../src/render/respond';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, NOW, runCli, source } from '../support/site';
import { check, inPost, POSTS, VALID_THEME } from './support';

const KEYS = inPost('{{t "Hi"}}{{t "Say \\"{n}\\"" n=1}}');
const SAY = '"Say \\"{n}\\""';
const themeWith = (files) => folderWith({ ...VALID_THEME, ...files });
const read = (theme, name) => fs.readFileSync(path.join(theme, name), 'utf8');

async function fix(theme, ignore = []) {
  const site = await ReloadableSite.open({ theme, content: source({ posts: POSTS }), now: NOW });
  const page = async () => String((await respond(site.current, '/one/')).body);
  const [made, before] = [[], await page()];
  const failures = await fixTheme(site, ignore, ({ title }) => made.push(title));
  const after = await page();
  await site.close();
  return { made, failures, before, after };
}

test.each([
  ['{}', `{\n  "Hi": "Hi",\n  ${SAY}: ${SAY}\n}`],
  ['{"z":"1","2":"2"}\n', `{"z":"1","2":"2","Hi":"Hi",${SAY}:${SAY}}\n`],
  ['{\r\n\t"z" : ""\r\n}', `{\r\n\t"z" : "",\r\n\t"Hi" : "",\r\n\t${SAY} : ""\r\n}`],
  ['{\n    "Hi": "\\u00e9"\n\n}\n', `{\n    "Hi": "\\u00e9",\n    ${SAY}: ${SAY}\n\n}\n`],
])(
  'adds keys to each locale in the style of %j, once, and no page changes',
  async (json, fixed) => {
    const theme = themeWith({ ...KEYS, 'locales/en.json': json, 'locales/de.json': json });
    const { before, after } = await fix(theme);
    expect([read(theme, 'locales/en.json'), read(theme, 'locales/de.json')]).toEqual([
      fixed,
      fixed,
    ]);
    expect(after).toBe(before);
    expect((await fix(theme)).made).toEqual([]);
  },
);

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('keeps %s, mixed line endings and permissions', async (_, encode) => {
  const text = (a, b) => `{{!< default}}\r\né😀\n\r\n{{concat ${a} ${b}}}\r{{${a}}}`;
  const theme = themeWith({ 'page.hbs': encode(text('@blog.title', '@blog.lang')) });
  const file = path.join(theme, 'page.hbs');
  fs.chmodSync(file, 0o640);
  const { mode } = fs.statSync(file);
  await fix(theme);
  expect(fs.readFileSync(file)).toEqual(encode(text('@site.title', '@site.locale')));
  expect(fs.statSync(file).mode).toBe(mode);
});

test('follows a link inside the theme once, and none that leaves it', async () => {
  const outside = folderWith({ 'fr.json': '{}', 'nl.json': '{}' });
  const theme = themeWith({ ...inPost('{{t "Hi"}}'), 'locales/pt.json': '{"a":"b"}' });
  fs.symlinkSync(path.join(outside, 'fr.json'), path.join(theme, 'locales/fr.json'));
  fs.linkSync(path.join(outside, 'nl.json'), path.join(theme, 'locales/nl.json'));
  fs.symlinkSync('pt.json', path.join(theme, 'locales/pt-BR.json'));
  await fix(theme);
  expect([read(outside, 'fr.json'), read(outside, 'nl.json')]).toEqual(['{}', '{}']);
  expect(read(theme, 'locales/pt.json')).toBe('{"a":"b","Hi":"Hi"}');
  expect(fs.readlinkSync(path.join(theme, 'locales/pt-BR.json'))).toBe('pt.json');
});

test('leaves a file that is ignored, broken or read-only, and repairs the rest', async () => {
  const files = { de: '{}', en: '{}', es: '{', fr: '{}' };
  const names = Object.keys(files).map((name) => `locales/${name}.json`);
  const locales = Object.fromEntries(Object.values(files).map((text, at) => [names[at], text]));
  const theme = themeWith({ ...inPost('{{t "Hi"}}'), ...locales });
  fs.chmodSync(path.join(theme, 'locales/fr.json'), 0o444);
  const { failures } = await fix(theme, ['missing-translation:locales/de.json']);
  expect(names.map((name) => read(theme, name))).toEqual(['{}', '{\n  "Hi": "Hi"\n}', '{', '{}']);
  expect(failures).toMatchObject([{ message: expect.stringContaining('read-only') }]);
  expect(fs.readdirSync(path.join(theme, 'locales'))).toHaveLength(4);
});

test('makes no repair that is a guess', async () => {
  const text = '{{titel}}{{t "Subscibe"}}{{t "nav.home"}}{{@custom.a}}{{> card}}';
  const theme = themeWith({ ...inPost(text), 'locales/en.json': { Subscribe: '' } });
  expect((await fix(theme)).made).toEqual([]);
});

test('offers to create a missing partial, but only in the partials folder', async () => {
  const { findings } = await check(inPost('{{> "cards/wide"}}{{> "../../x"}}'));
  const [inside, outside] = findings.filter(({ code }) => code === 'missing-partial');
  expect(inside.repair.edits).toMatchObject([
    { file: expect.stringMatching(/partials.cards.wide\.hbs$/), isNewFile: true },
  ]);
  expect(outside.repair).toBeUndefined();
});

test.each([{ name: 'a' }, { config: {} }, { config: { custom: { b: { type: 'text' } } } }])(
  'offers to declare a setting in %j',
  async (manifest) => {
    const json = JSON.stringify(manifest, null, 4);
    const { findings } = await check({
      ...inPost('{{#if @custom.a}}{{/if}}'),
      'package.json': json,
    });
    const [{ start, end, text }] = findings.find(({ code }) => code === 'unknown-setting').repair
      .edits;
    const custom = { ...manifest.config?.custom, a: { type: 'boolean', default: false } };
    expect(json.slice(0, start) + text + json.slice(end)).toBe(
      JSON.stringify({ ...manifest, config: { custom } }, null, 4),
    );
  },
);

test('the command says what it changed, then what remains, and a config file cannot set it', async () => {
  const theme = themeWith(inPost('{{@blog.title}}{{titel}}'));
  const cwd = folderWith({ 'planchette.yaml': 'version: 1\nfix: true\n' });
  const refused = await runCli(['check', theme], { cwd });
  expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('cannot be set')]);
  const { stdout, stderr } = await runCli(['check', theme, '--fix', '--reporter', 'json']);
  expect(stderr).toMatch(/fixed: .*post\.hbs:2: Change to @site\.title\nMade 1 repair\./);
  const codes = JSON.parse(stdout).findings.map(({ code }) => code);
  expect(codes).toContain('unknown-field');
  expect(codes).not.toContain('removed-data');
});
