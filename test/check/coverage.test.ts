import fs from 'node:fs';
import path from 'node:path';
import { coverageOf } from '../../src/check/coverage/file-coverage';
import { Trace } from '../../src/helpers/runtime/trace';
import { SiteIndex } from '../../src/inventory/site-index';
import { respond } from '../../src/render/respond';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { BlockCounts } from '../../src/themes/compiler/block-counts';
import { folderWith, NOW, runCli, source, STARTER } from '../support/site';
import { POSTS, VALID_THEME } from './support';

async function homeCoverage(index) {
  const theme = folderWith({ 'index.hbs': index });
  const site = await ReloadableSite.open({ theme, content: source({ posts: POSTS }), now: NOW });
  const trace = new Trace(new BlockCounts());
  await respond(site.current, '/', { trace });
  await site.close();
  const [{ lines, blocks }] = coverageOf(site.current.parts.theme, trace.blockCounts);
  return {
    lines: Object.fromEntries(lines),
    blocks: blocks.map(({ line, taken }) => [line, ...taken]),
  };
}

test('counts lines, and both branches of each block', async () => {
  const index = `{{! A comment }}
{{#foreach posts}}
  {{#if featured}}
    Featured

  {{else if canonical_url}}
    {{#unless id}}x{{/unless}}
  {{/if}}
  {{^featured}}Plain{{/featured}}
{{else}}
  None
{{/foreach}}`;
  expect(await homeCoverage(index)).toEqual({
    lines: { 2: 1, 3: 2, 4: 1, 6: 1, 7: 0, 9: 2, 11: 0 },
    blocks: [
      [2, 2, 0],
      [3, 1, 1],
      [6, 0, 1],
      [7, undefined, undefined],
      [9, 1, 1],
    ],
  });
});

test('counts an inline partial each time that it is included', async () => {
  const index = '{{#*inline "a"}}\n{{#if x}}{{/if}}\n{{/inline}}\n{{> a x=1}}{{> a}}{{> a}}';
  expect(await homeCoverage(index)).toEqual({ lines: { 1: 1, 2: 3, 4: 1 }, blocks: [[2, 1, 2]] });
});

test('counting changes no page', async () => {
  const site = await ReloadableSite.open({ theme: STARTER, now: NOW });
  for (const url of new SiteIndex(site.current).urls()) {
    const trace = new Trace(new BlockCounts());
    const counted = await respond(site.current, url, { trace });
    expect(trace.blockCounts.runs.size).toBeGreaterThan(0);
    expect(counted.body).toEqual((await respond(site.current, url)).body);
  }
  await site.close();
});

test('the command writes lcov and a summary, but over no other kind of file', async () => {
  const cwd = folderWith({ ...VALID_THEME, 'partials/a.hbs': '{{#if a}}\nb\n{{/if}}' });
  const { stdout } = await runCli(['check', '.', '--coverage', 'out/lcov.info'], { cwd });
  expect(stdout).toMatch(/0\/2 +0% +0\/2 +0% +partials\/a\.hbs\n/);
  expect(fs.readFileSync(path.join(cwd, 'out/lcov.info'), 'utf8')).toContain(
    'a.hbs\nBRDA:1,0,0,-\nBRDA:1,0,1,-\nBRF:2\nBRH:0\nDA:1,0\nDA:2,0\nLF:2\nLH:0\nend_of_record\n',
  );
  expect((await runCli(['check', '.', '--coverage', 'post.hbs'], { cwd })).code).toBe(2);
  expect(fs.readFileSync(path.join(cwd, 'post.hbs'), 'utf8')).toBe(VALID_THEME['post.hbs']);
});
