// `planchette serve` beside real Ghost, one after the other, on the same theme and content.
// The client asks for gzip, as browsers do.
// Usage, after `npm run build`: node bench/serve.mjs [--rounds 5] [--without-ghost] [casper:2000 ...].
// Each round is a process of its own, so that the client is as cold as the servers.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { mapValues, median, printMedians } from './statistics.mjs';

const ROUND = fileURLToPath(new URL('serve/round.mjs', import.meta.url));
const SITES = [
  ['casper', 100],
  ['source', 100],
  ['casper', 2000],
  ['source', 2000],
  ['casper', 20_000],
];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, 'without-ghost': { type: 'boolean' } },
});

function measure(server, site) {
  const args = [ROUND, server, ...site];
  const stdio = ['ignore', 'pipe', 'inherit'];
  return JSON.parse(execFileSync(process.execPath, args, { stdio, encoding: 'utf8' }));
}

function timesBetter(row, ghost) {
  const ratios = mapValues(row, (value, name) =>
    name.endsWith('/s') ? value / ghost[name] : ghost[name] / value,
  );
  delete ratios['% stolen'];
  return ratios;
}

function runRound(site) {
  const [, posts] = site;
  const rows = {};
  if (!flags['without-ghost']) rows.Ghost = measure('ghost', site);
  rows.Planchette = measure('planchette', site);
  if (rows.Ghost) rows['times better'] = timesBetter(rows.Planchette, rows.Ghost);
  if (posts !== 2000) return rows;
  rows['bare Handlebars'] = measure('handlebars', site);
  return rows;
}

const named = positionals.map((each) => each.split(':')).map(([theme, posts]) => [theme, +posts]);
const firstVisits = new Map();
for (const site of named.length > 0 ? named : SITES) {
  const [theme, posts] = site;
  const rounds = Array.from({ length: Number(flags.rounds) }, () => runRound(site));
  const valuesOf = (row, name) => rounds.map((round) => round[row][name]);
  console.log(`${theme}, ${posts} posts: median (least-most)`);
  printMedians(rounds);
  if (theme === 'casper') {
    firstVisits.set(posts, median(valuesOf('Planchette', 'first visits/s')));
  }
}
const kept = firstVisits.get(20_000) / firstVisits.get(2000);
if (kept)
  console.log(`First visits with 20,000 posts run at ${kept.toFixed(2)} of the rate with 2,000.`);
