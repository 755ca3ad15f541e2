// Static builds and rebuilds of Casper, whole process, beside Hugo and Eleventy on the same posts.
// Usage, after `npm run build`: node bench/build.mjs [POSTS] [ROUNDS]
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundledTheme } from '../scripts/ghost/ghost.cjs';
import { writeLargeSite } from '../scripts/ghost/large-site.cjs';
import { eleventy, hugo, postsOf } from './build/peers.mjs';
import { mapValues, printMedians } from './statistics.mjs';

const [posts = 10_000, rounds = 3] = process.argv.slice(2).map(Number);
if (![posts / 10, rounds].every((each) => Number.isInteger(each) && each > 0)) {
  console.error('Usage: node bench/build.mjs [POSTS, a multiple of 10] [ROUNDS]');
  process.exit(2);
}
const EDIT = '<p>A later thought.</p>';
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
  const edited = changedExport(large, ({ posts: rows }) => {
    rows.find(({ slug }) => slug === `post-${posts / 2}`).html += EDIT;
  });
  const withoutMarkdown = changedExport(large, ({ settings }) => {
    settings.find(({ key }) => key === 'llms_enabled').value = 'false';
  });
  const peerCommands = new Map();
  const peers = [hugo(), eleventy()].filter(Boolean);

  // Every builder runs in every round, so that a slow minute of the machine slows them all.
  const all = Array.from({ length: rounds }, () => {
    const runs = { Planchette: planchette(large) };
    const ours = runs.Planchette;
    runs['Nothing changed'] = planchette(large, [], ours);
    runs['One post edited'] = withExport(edited, large, () => planchette(large, [], ours));
    const page = path.join(ours.home, 'out', `post-${posts / 2}`, 'index.html');
    if (!fs.readFileSync(page, 'utf8').includes(EDIT)) throw new Error('The edit was not built.');
    runs['No .md pages'] = planchette(withoutMarkdown);
    for (const peer of peers) {
      if (!peerCommands.has(peer)) peerCommands.set(peer, commandOf(peer, ours, small, large));
      runs[peer.name] = measure(peerCommands.get(peer));
    }
    runs['One thread'] = planchette(large, ['--threads', '1']);
    runs[`${posts / 10} posts`] = planchette(small);
    for (const { home } of Object.values(runs)) fs.rmSync(home, { recursive: true, force: true });
    return runs;
  });

  console.log(
    `${posts} posts, ${os.availableParallelism()} cores: median (least-most) of ${rounds}`,
  );
  printMedians(all.map((runs) => mapValues(runs, rowOf)));
  printMedians(all.map((runs) => mapValues(ratiosOf(runs, peers), (ratio) => ({ ratio }))));
}

function commandOf(peer, ours, small, large) {
  // A small run tells how much fixed markup brings the peer's pages to the size of Casper's.
  const bare = measure(peer.prepare(fresh(), postsOf(small), perPage, { post: 0, list: 0 }));
  const padding = { post: ours.post - bare.post, list: ours.list - bare.list };
  return peer.prepare(fresh(), postsOf(large), perPage, padding);
}

function ratiosOf(runs, peers) {
  const timeRatio = (name, other) => runs[name].seconds / runs[other].seconds;
  const speedRatio = (name, other) =>
    (runs[name].pages / runs[other].pages) * timeRatio(other, name);
  return {
    'One post edited, as a share of a cold build': timeRatio('One post edited', 'Planchette'),
    'Nothing changed, as a share of a cold build': timeRatio('Nothing changed', 'Planchette'),
    ...Object.fromEntries(
      peers.flatMap(({ name }) => [
        [`Pages a second against ${name}`, speedRatio('Planchette', name)],
        [`With no .md pages, against ${name}`, speedRatio('No .md pages', name)],
      ]),
    ),
    'All threads against one': speedRatio('Planchette', 'One thread'),
    'Time for ten times the posts': timeRatio('Planchette', `${posts / 10} posts`),
  };
}

function changedExport({ file, count }, change) {
  const site = JSON.parse(fs.readFileSync(file, 'utf8'));
  change(site.db[0].data);
  const copy = path.join(path.dirname(file), `${randomUUID()}.json`);
  fs.writeFileSync(copy, JSON.stringify(site));
  return { file: copy, count };
}

/** Puts one export in the place of another for a run, as a new download would. */
function withExport(replacement, original, run) {
  const swap = () => {
    fs.renameSync(original.file, `${original.file}.old`);
    fs.renameSync(replacement.file, original.file);
    fs.renameSync(`${original.file}.old`, replacement.file);
  };
  swap();
  const result = run();
  swap();
  return result;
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

function rowOf({ pages, post, list, seconds, cpu }) {
  return {
    'KB a post': post / 1000,
    'KB a list': list / 1000,
    seconds,
    'CPU seconds': cpu,
    'pages a second': pages / seconds,
  };
}
