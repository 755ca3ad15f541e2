import { Theme } from '../../src/themes/theme';
import { unbuiltTheme } from '../../src/themes/unbuilt';
import { folderWith } from '../support/site';
import { check, inPost } from './support';

const asset = (name) => `{{asset "${name}"}}`;
const BUILDS = { 'package.json': { scripts: { dev: 'gulp', build: 'gulp build' } } };

/** `severity message hint` of the findings with these codes. */
async function said(code, files, options) {
  const { findings } = await check(files, options);
  return findings
    .filter((each) => code.test(each.code))
    .map(({ severity, message, hint }) => `${severity} ${message} ${hint}`);
}

test('unused partials are one note, without those that are ignored', async () => {
  const files = {
    'partials/a.hbs': '',
    'partials/b.hbs': '',
    'partials/c.hbs': '',
    'partials/navigaton.hbs': '',
  };
  expect(await said(/unused/, files, { ignore: ['unused-partial:partials/a.hbs'] })).toEqual([
    expect.stringMatching(/^info .*\(2\): b, c\./),
    expect.stringMatching(/^warning .*navigation\.hbs/),
  ]);
});

test('English keys are one note, unless a visitor would see a mistake', async () => {
  const keys = inPost('{{t "Hi"}}{{t "Bye"}}{{t "nav.home"}}{{t "Subscibe"}}');
  expect(await said(/translation/, { ...keys, 'locales/en.json': { Subscribe: '' } })).toEqual([
    expect.stringMatching(/^info .*\(2\): "Hi", "Bye"\./),
    expect.stringMatching(/^warning .*nav\.home/),
    expect.stringMatching(/^warning .*Did you mean "Subscribe"/),
  ]);
});

test('a link is a note only if the demo content alone is to blame', async () => {
  const links = ['/now/', '/tag/ai/', '/abuot/', '/logo.png'].map((to) => `<a href="${to}">`);
  expect(await said(/broken-link/, inPost(links.join('')), { content: undefined })).toEqual([
    expect.stringMatching(/^info .*\/now\/ \(post\.hbs:2\), \/tag\/ai\//),
    expect.stringMatching(/^warning .*abuot/),
    expect.stringMatching(/^warning .*logo/),
  ]);
});

test('a theme that is not built gets one finding, which names its script', async () => {
  const tags = ['built/screen.css', 'built/main.js', 'built/a.woff2'].map(asset).join('');
  const files = { ...inPost(`${tags}<img src="/assets/built/a.svg">`), ...BUILDS };
  expect(
    await said(/asset|link/, { ...files, 'assets/css/screen.css': '', 'yarn.lock': '' }),
  ).toEqual([expect.stringMatching(/^warning The theme has not been built.*"yarn run build"/)]);
});

test('one missing bundle is told once, with no hint at its source', async () => {
  const files = { 'assets/built/global.css': '', 'assets/css/screen.css': '', ...BUILDS };
  const found = await said(/asset/, { ...files, ...inPost(asset('built/screen.css').repeat(2)) });
  expect(found).toEqual([expect.stringContaining('has no file assets/built/screen.css')]);
  expect(found[0]).not.toContain('css/screen.css');
});

test.each([
  ['scripts/main.js', { ...BUILDS }, 'npm run build'],
  ['built/a.css', { 'gulpfile.js': '' }, 'npx gulp'],
  [
    'a.min.css',
    { 'assets/a.css': '', 'src/package.json': { scripts: { dev: 'x' } } },
    'cd src/ && npm run dev',
  ],
  ['css/scren.css', { ...BUILDS, 'assets/css/screen.css': '' }, undefined],
  ['biult/a.css', { ...BUILDS, 'assets/built/a.css': '' }, undefined],
])('the command that would make %s', (name, files, command) => {
  const theme = new Theme(folderWith({ 'index.hbs': asset(name), ...files }));
  expect(unbuiltTheme(theme)?.command).toBe(command);
});

test.each([
  [
    'missing-partial',
    { ...inPost('{{> crad}}{{> other}}'), 'partials/card.hbs': '', 'partials/other.hbs': '' },
  ],
  ['unknown-field', inPost('{{img_url feature_imag}}')],
  ['unknown-field', inPost('{{date publishd_at}}')],
  ['unknown-field', inPost('{{#get "posts" filter="id:-{{idd}}"}}{{/get}}')],
  ['unknown-setting', inPost('{{img_url @custom.a}}{{@custom.a}}')],
  ['unknown-option', inPost('{{#get "posts" limt=2}}{{/get}}')],
  ['unknown-image-size', inPost('{{img_url feature_image size="m"}}')],
  ['wrong-scope', { ...inPost('{{pagination}}{{> card}}'), 'partials/card.hbs': '' }],
])('one cause is told once, as %s (%#)', async (code, files) => {
  const before = (await check({})).findings.map((each) => each.code);
  const codes = (await check(files)).findings.map((each) => each.code);
  expect(codes.filter((each) => !before.includes(each))).toEqual([code]);
});
