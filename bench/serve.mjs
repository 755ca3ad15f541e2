// `planchette serve` beside real Ghost, one after the other, on the same theme and content.
// Usage, after `npm run build`: node bench/serve.mjs [--without-ghost]. Memory is read from /proc.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startGhost } from '../scripts/ghost/ghost.cjs';
import { freePort, waitUntilServing } from '../scripts/ghost/http.cjs';
import { bareHandlebars } from './serve/floor.mjs';
import { load } from './serve/load.mjs';
import { largeSite } from './serve/site.mjs';

const COMMAND = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const SECONDS = 8;
const REPEATS = Array.from({ length: 30_000 }, (_, at) => (at % 2 ? '/' : `/post-${at % 20}/`));
const SITES = [
  ['casper', 100],
  ['casper', 2000],
  ['source', 2000],
  ['casper', 20_000],
];

async function startPlanchette({ theme, exportFile, url }) {
  const port = await freePort();
  const started = performance.now();
  const args = [COMMAND, 'serve', theme, '--content', exportFile, '--url', url, '--port', port];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  const origin = `http://127.0.0.1:${port}`;
  await waitUntilServing(`${origin}/`, child, () => '');
  const stop = () => child.kill() && once(child, 'exit');
  return { origin, pid: child.pid, startMs: performance.now() - started, stop };
}

async function measure(start, site) {
  const server = await start(site);
  try {
    const first = await load(server.origin, site.eachPostOnce, SECONDS);
    const repeat = await load(server.origin, REPEATS, SECONDS);
    const [, peakKb] = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${server.pid}/status`, 'utf8'));
    return {
      'ms to first page': server.startMs,
      'first visits/s': first.perSecond,
      'repeat visits/s': repeat.perSecond,
      'peak MB': peakKb / 1024,
    };
  } finally {
    await server.stop();
  }
}

const mapValues = (row, change) =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, change(value, name)]));

const firstVisits = new Map();
for (const [theme, posts] of SITES) {
  const site = largeSite(theme, posts);
  try {
    const rows = {};
    if (!process.argv.includes('--without-ghost')) rows.Ghost = await measure(startGhost, site);
    rows.Planchette = await measure(startPlanchette, site);
    if (rows.Ghost) {
      rows['times better'] = mapValues(rows.Planchette, (ours, name) =>
        name.endsWith('/s') ? ours / rows.Ghost[name] : rows.Ghost[name] / ours,
      );
    }
    if (posts === 2000) rows['bare Handlebars'] = { 'first visits/s': await bareHandlebars(site) };
    if (theme === 'casper') firstVisits.set(posts, rows.Planchette['first visits/s']);
    console.log(`${theme}, ${posts} posts`);
    console.table(mapValues(rows, (row) => mapValues(row, (value) => Number(value.toFixed(1)))));
  } finally {
    site.remove();
  }
}
const kept = firstVisits.get(20_000) / firstVisits.get(2000);
console.log(`First visits with 20,000 posts run at ${kept.toFixed(2)} of the rate with 2,000.`);
