import fs from 'node:fs';
import path from 'node:path';
import { MISTAKES, writeMistake } from '../../scripts/gscan/mistakes.cjs';
import { ruleContextOf } from '../../src/check/rule-context';
import { runStaticRules } from '../../src/check/run-rules';
import { SiteIndex } from '../../src/inventory/site-index';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, NOW, source } from '../support/site';
import { check, inPost, PACKAGE } from './support';

// What gscan 6 said of each mistake. `scripts/gscan/compare.mjs --record` writes it.
const VERDICTS = JSON.parse(fs.readFileSync(path.join(__dirname, 'gscan-verdicts.json'), 'utf8'));
const STRICTER = /^(removed-data|removed-helper|bad-json)$/;

async function staticFindings(theme) {
  try {
    const site = await ReloadableSite.open({ theme, content: source({ posts: [] }), now: NOW });
    const found = [
      ...new SiteIndex(site.current).diagnostics(),
      ...runStaticRules(ruleContextOf(site.current)),
    ];
    await site.close();
    return found;
  } catch (error) {
    if (!error.diagnostic) throw error;
    return [error.diagnostic];
  }
}

test.each(Object.keys(MISTAKES))("gives gscan's verdict on %s", async (name) => {
  const theme = folderWith({});
  writeMistake(name, theme);
  const found = await staticFindings(theme);
  const has = (severity) => found.some((each) => each.severity === severity);
  const verdict = ['error', 'warning', 'info'].find(has) ?? 'none';
  const errors = found.filter(({ severity }) => severity === 'error');
  const isStricter = errors.length > 0 && errors.every(({ code }) => STRICTER.test(code));
  if (name.includes('@root')) expect(verdict).toBe('info');
  else if (name.includes('"posts_per_page":null')) expect(verdict).toBe('warning');
  else expect(verdict).toBe(isStricter ? 'error' : VERDICTS[name]);
});

describe('an installed gscan', () => {
  const failure = (code, ref, fatal = false) => ({
    code,
    fatal,
    rule: 'A <code>rule</code>',
    failures: [{ ref }],
  });
  const results = {
    error: [failure('GS010-PJ-NAME-LC', 'package.json'), failure('GS999-NEW', 'post.hbs', true)],
    warning: [failure('GS051-CUSTOM-FONTS', 'index.hbs')],
  };
  const REPORTS = `exports.check = async () => ({}); exports.format = () => (${JSON.stringify({ results })});`;
  const gscan = (code, version = '6.0.0') => ({
    'node_modules/gscan/package.json': { version },
    'node_modules/gscan/index.js': code,
  });

  test('is announced, and adds only what we did not find', async () => {
    const announce = jest.fn();
    const { brief, summary } = await check(
      { 'package.json': { ...PACKAGE, name: 'Sample' } },
      { gscanSearch: { cwd: folderWith(gscan(REPORTS)), announce } },
    );
    expect(brief.map((line) => line.split(':')[0])).toEqual([
      'info gscan-finding index.hbs',
      'warning bad-package package.json',
      'error gscan-finding post.hbs',
    ]);
    expect(summary).toContain('gscan 6.0.0 ran too.');
    expect(announce).toHaveBeenCalledTimes(1);
  });

  test('in a theme runs only when it is named', async () => {
    const cwd = folderWith({ 'index.hbs': '', ...gscan(REPORTS) });
    expect((await check({}, { gscanSearch: { cwd } })).summary).toContain('came with a theme');
    expect((await check({}, { gscanSearch: { cwd, from: '.' } })).summary).toContain('ran too');
    const { summary } = await check(gscan(REPORTS), { gscanSearch: { cwd: folderWith({}) } });
    expect(summary).toContain('came with a theme');
  });

  test.each([
    [gscan('throw new Error("broken")'), 'did not run: broken.'],
    [gscan(REPORTS, '4.1.0'), 'did not run: it is 4.1.0'],
  ])('that cannot run fails nothing (%#)', async (files, phrase) => {
    const { brief, summary } = await check({}, { gscanSearch: { cwd: folderWith(files) } });
    expect([brief, summary]).toEqual([[], expect.stringContaining(phrase)]);
  });
});

test('follows imports from the stylesheets that pages load, and minds letter case', async () => {
  const { brief } = await check({
    ...inPost('{{asset "a.css"}}{{asset "Logo.png"}}\n{{#get "posts" limit="all"}}{{/get}}'),
    'assets/a.css': '@import "b.css"; /* url(x.png) */ a { b: url(data:,x) url("logo.png?v#x") }',
    'assets/b.css': '@import url(a.css);\na { b: url(LOGO.png) }\na { b: url(/assets/none.png) }',
    'assets/spare.css': 'a { b: url(none.png) }',
    'assets/logo.png': '',
  });
  expect(brief).toEqual([
    'warning missing-css-file assets/b.css:2',
    'warning missing-css-file assets/b.css:3',
    'warning missing-asset post.hbs:2',
    'warning capped-limit post.hbs:3',
  ]);
});
