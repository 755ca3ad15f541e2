// A cold static build of Casper, whole process, beside Hugo and Eleventy on the same posts.
// Usage, after `npm run build`: node bench/build.mjs [POSTS] [ROUNDS]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundledTheme } from '../scripts/ghost/ghost.cjs';
import { writeLargeSite } from '../scripts/ghost/large-site.cjs';
import { eleventy, hugo, postsOf } from './build/peers.mjs';

const [posts = 10_000, rounds = 1] = process.argv.slice(2).map(Number);
if (![posts / 10, rounds].every((each) => Number.isInteger(each) && each > 0)) {
  console.error('Usage: node bench/build.mjs [POSTS, a multiple of 10] [ROUNDS]');
  process.exit(2);
}
const inRepo = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const casper = bundledTheme('casper');
const perPage = JSON.parse(fs.readFileSync(path.join(casper, 'package.json'))).config
  .posts_per_page;
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-bench-'));
const fresh = () => fs.mkdtempSync(path.join(scratch, 'run-'));

try {
  compare();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}

function compare() {
  const [small, large] = [posts / 10, posts].map(exportOf);
  const tenth = best(() => planchette(small));
  const ours = best(() => planchette(large));
  const rows = {
    [`Planchette, ${posts / 10} posts`]: tenth,
    Planchette: ours,
    'Planchette, one thread': best(() => planchette(large, ['--threads', '1'])),
    'Planchette, nothing changed': best(() => planchette(large, [], ours)),
  };
  const peers = [hugo(), eleventy()].filter(Boolean);
  for (const peer of peers) {
    // A small run tells how much fixed markup brings the peer's pages to the size of Casper's.
    const bare = measure(peer.prepare(fresh(), postsOf(small), perPage, { post: 0, list: 0 }));
    const padding = { post: ours.post - bare.post, list: ours.list - bare.list };
    const command = peer.prepare(fresh(), postsOf(large), perPage, padding);
    rows[peer.name] = best(() => measure(command));
  }

  console.log(`${posts} posts, ${os.availableParallelism()} cores, best of ${rounds}`);
  console.table(Object.fromEntries(Object.entries(rows).map(([name, run]) => [name, rowOf(run)])));
  for (const { name } of peers) {
    const ratio = (clock) =>
      (ours.pages / ours[clock] / (rows[name].pages / rows[name][clock])).toFixed(2);
    console.log(
      `Pages a second, Planchette / ${name}: ${ratio('seconds')} (by CPU time: ${ratio('cpu')})`,
    );
  }
  const growth = (clock) => (ours[clock] / tenth[clock]).toFixed(1);
  console.log(
    `Ten times the posts: ${growth('seconds')} times as long (by CPU time: ${growth('cpu')}; at most 12 is the goal)`,
  );
}

function exportOf(count) {
  const folder = fresh();
  const reference = inRepo('fixtures/sites/reference');
  fs.cpSync(path.join(reference, 'content'), path.join(folder, 'content'), { recursive: true });
  writeLargeSite(path.join(reference, 'export.json'), count, path.join(folder, 'export.json'));
  return { file: path.join(folder, 'export.json'), count };
}

/** Cold, with no output and no resized images, unless an earlier run is given. */
function planchette({ file, count }, flags = [], earlier = undefined) {
  const site = ['--content', file, '--url', 'https://example.com', '--now', '2025-06-15'];
  const args = (out) => [
    inRepo('dist/cli/main.js'),
    'build',
    casper,
    '--out',
    out,
    ...site,
    ...flags,
  ];
  return measure({ program: process.execPath, args, cwd: scratch, count }, earlier?.home);
}

function measure({ program, args, cwd, count }, home = fresh()) {
  const out = path.join(home, 'out');
  const env = { ...process.env, XDG_CACHE_HOME: path.join(home, 'cache') };
  // What an earlier run left to be written to disk must not slow this one.
  spawnSync('sync');
  const started = performance.now();
  const shell = ['-c', '"$@" >&2 && times', 'sh', program, ...args(out)];
  const { status, stdout, stderr } = spawnSync('sh', shell, { cwd, env, encoding: 'utf8' });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${program} failed:\n${stderr}`);
  const spent = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)];
  const cpu = spent.reduce((sum, [, minutes, rest]) => sum + minutes * 60 + Number(rest), 0);
  return { home, seconds, cpu, ...pagesIn(out, count) };
}

/** Counts what is on disk, and checks it, so that no tool gains by doing less. */
function pagesIn(out, count) {
  const pages = fs
    .readdirSync(out, { recursive: true })
    .filter((name) => name.endsWith('index.html') && !/(^|\/)(rss|ghost|page\/1)\//.test(name))
    .map((name) => ({ name, size: fs.statSync(path.join(out, name)).size }));
  const named = (pattern) => pages.filter(({ name }) => pattern.test(name));
  const meanSize = (some) =>
    Math.round(some.reduce((sum, { size }) => sum + size, 0) / some.length);
  const built = named(/^post-\d+\//);
  const last = fs.readFileSync(path.join(out, `post-${count - 1}`, 'index.html'), 'utf8');
  if (built.length !== count || !last.includes(`<p>Post ${count - 1}.</p>`)) {
    throw new Error(`${out} does not hold the ${count} posts.`);
  }
  return {
    pages: pages.length,
    post: meanSize(built),
    list: meanSize(named(/^(page|tag|author)\//)),
  };
}

function best(run) {
  return Array.from({ length: rounds }, run).sort((a, b) => a.seconds - b.seconds)[0];
}

function rowOf({ pages, post, list, seconds, cpu }) {
  const tenths = (value) => Number(value.toFixed(1));
  return {
    pages,
    'KB a post': tenths(post / 1000),
    'KB a list': tenths(list / 1000),
    seconds: tenths(seconds),
    'CPU seconds': tenths(cpu),
    'pages a second': Math.round(pages / seconds),
  };
}
