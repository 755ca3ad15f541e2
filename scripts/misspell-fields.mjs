#!/usr/bin/env node
// Misspells fields of themes at random, one at a time, and counts how many `check` reports.
// Usage, after `npm run build`: node scripts/misspell-fields.mjs [--each 20] [--seed 1] THEME...
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { pathsRead } from '../dist/analysis/paths.js';
import { offsetIn } from '../dist/check/repair.js';
import { ruleContextOf } from '../dist/check/rule-context.js';
import { runStaticRules } from '../dist/check/run-rules.js';
import { ReloadableSite } from '../dist/site/reloadable-site.js';

const { values: flags, positionals: themes } = parseArgs({
  allowPositionals: true,
  options: { each: { type: 'string', default: '20' }, seed: { type: 'string', default: '1' } },
});

/** One slip of the keyboard: a letter dropped, doubled, swapped with the next or replaced. */
function misspelt(name, kind, position) {
  const at = position % (name.length - 1);
  const [before, letter, next, rest] = [
    name.slice(0, at),
    name[at],
    name[at + 1],
    name.slice(at + 2),
  ];
  const slips = [next, letter + letter + next, next + letter, (letter === 'x' ? 'z' : 'x') + next];
  const slip = slips[kind] === letter + next ? slips[1] : slips[kind];
  return before + slip + rest;
}

/** Every step of every path, and the helpers that an author would take for fields. */
function namesIn({ analysis }) {
  return [...analysis.tags.values()].flatMap((tag) => {
    const { template, node, callee } = tag;
    const places = pathsRead(tag)
      .filter(({ role }) => role !== 'filter')
      .map(({ loc }) => loc);
    if (node.type === 'MustacheStatement' && callee.needs && !node.hash) places.push(node.path.loc);
    return places.flatMap((loc) => {
      const start = offsetIn(template, loc.start);
      const written = template.source.slice(start, offsetIn(template, loc.end));
      const closing =
        node.program &&
        loc === node.path?.loc &&
        template.source.lastIndexOf(written, offsetIn(template, node.loc.end));
      return [...written.matchAll(/[a-z_][\w-]{2,}/gi)]
        .filter(([name]) => name !== 'this')
        .map(({ 0: name, index }) => ({
          template,
          name,
          line: loc.start.line,
          offsets: [closing, start].filter(Boolean).map((each) => each + index),
        }));
    });
  });
}

async function measure(source, seed) {
  const theme = fs.mkdtempSync(path.join(os.tmpdir(), 'misspell-'));
  fs.cpSync(source, theme, {
    recursive: true,
    filter: (file) => !/\/(assets|node_modules|redirects\.\w+)$/.test(file),
  });
  const site = await ReloadableSite.open({ theme, content: { load: () => ({}) } });
  const findings = () =>
    runStaticRules(ruleContextOf(site.current)).filter(({ severity }) => severity !== 'info');
  const before = new Set(findings().map(({ file, message }) => file + message));
  const names = namesIn(ruleContextOf(site.current));
  const picks = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...names), fc.nat(3), fc.nat(99))), {
    seed,
    numRuns: Number(flags.each),
  });
  const missed = [];
  for (const [{ template, name, line, offsets }, kind, position] of picks) {
    const wrong = misspelt(name, kind, position);
    const changed = offsets.reduce(
      (text, at) => text.slice(0, at) + wrong + text.slice(at + name.length),
      template.source,
    );
    fs.writeFileSync(template.file, changed);
    await site.reload(['theme']);
    const isFound = findings().some(
      ({ file, message }) =>
        file === template.file && !before.has(file + message) && message.includes(wrong),
    );
    if (!isFound)
      missed.push(`${path.basename(source)}/${template.name}.hbs:${line} ${name} → ${wrong}`);
    fs.writeFileSync(template.file, template.source);
  }
  fs.rmSync(theme, { recursive: true });
  return missed;
}

const missed = [];
for (const [index, theme] of themes.entries())
  missed.push(...(await measure(theme, Number(flags.seed) * 1000 + index)));
const total = themes.length * Number(flags.each);
console.log(
  [...missed, `Found ${total - missed.length} of ${total} in ${themes.length} themes.`].join('\n'),
);
