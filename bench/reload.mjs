// `planchette dev` on a copy of Casper: from start to the first page, and from a save to new HTML.
// `hugo server`, if it is on PATH, does the same in turn, on a small theme with the same posts.
// Usage, after `npm run build`: node bench/reload.mjs [STARTS] [SAVES_PER_START]
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { readText } from '../dist/content/long-text.js';
import { loadContent } from '../dist/sources/load.js';
import ghost from '../scripts/ghost/ghost.cjs';
import http from '../scripts/ghost/http.cjs';
import { withRange } from './statistics.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const [STARTS = 5, SAVES = 8] = process.argv.slice(2).map(Number);
const GOALS = { start: 1000, save: 100 };
/** Long enough for either server to fall idle, as it would while someone types. */
const PAUSE_MS = 700;
const MARK = '<!-- edit 0 -->';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-bench-'));
try {
  const hasHugo = spawnSync('hugo', ['version']).status === 0;
  const servers = [planchette(), ...(hasHugo ? [await hugo()] : [])];
  const times = servers.map(() => ({ start: [], save: [], startCpu: [], saveCpu: [] }));
  for (let round = 0; round < STARTS; round++) {
    for (const [index, server] of servers.entries()) await measure(server, times[index]);
  }
  report(servers, times);
  if (!hasHugo) console.log('hugo is not on PATH, so there is no peer.');
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}

function planchette() {
  const cwd = path.join(scratch, 'casper');
  fs.cpSync(ghost.bundledTheme('casper'), cwd, { recursive: true, dereference: true });
  const layout = path.join(cwd, 'default.hbs');
  const source = fs.readFileSync(layout, 'utf8').replace('</body>', `${MARK}</body>`);
  const command = [process.execPath, path.join(ROOT, 'dist/cli/main.js'), 'dev'];
  return { name: 'planchette dev', cwd, layout, source, command };
}

async function hugo() {
  const cwd = path.join(scratch, 'hugo');
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  };
  const { records } = await loadContent(path.join(ROOT, 'fixtures/sites/demo/export.json'));
  for (const { slug, title, html, status, published_at: date, tagIds: tags } of records.posts) {
    if (status !== 'published') continue;
    const frontMatter = JSON.stringify({ title, date: new Date(date), tags });
    write(`content/posts/${slug}.html`, `${frontMatter}\n${readText(html) ?? ''}`);
  }
  write('config.toml', 'title = "Bench"\npaginate = 25\n');
  const main = (body) => `{{define "main"}}${body}{{end}}`;
  const card = '<a href="{{.RelPermalink}}">{{.Title}}</a><p>{{.Summary}}</p>';
  write('layouts/index.html', main(`{{range (.Paginate site.RegularPages).Pages}}${card}{{end}}`));
  write('layouts/_default/list.html', main(`{{range .Paginator.Pages}}${card}{{end}}`));
  write('layouts/_default/single.html', main('<h1>{{.Title}}</h1>{{.Content}}'));
  const mark = `{{safeHTML "${MARK}"}}`;
  const source = `<html><head></head><body>{{block "main" .}}{{end}}${mark}</body></html>`;
  const layout = path.join(cwd, 'layouts/_default/baseof.html');
  return { name: 'hugo server', cwd, layout, source, command: ['hugo', 'server'] };
}

async function measure({ cwd, layout, source, command: [program, ...args] }, times) {
  fs.writeFileSync(layout, source);
  const port = await http.freePort();
  const started = performance.now();
  const child = spawn(program, [...args, '--port', port], { cwd, stdio: 'ignore' });
  const exited = once(child, 'exit');
  try {
    times.start.push((await shown(port, MARK)) - started);
    times.startCpu.push(cpuTime(child));
    for (let edit = 1; edit <= SAVES; edit++) {
      // Uneven, so that saves do not fall in step with a server's own timer.
      await sleep(PAUSE_MS + ((edit * 137) % 500));
      const mark = MARK.replace('0', edit);
      const [cpu, saved] = [cpuTime(child), performance.now()];
      fs.writeFileSync(layout, source.replace(MARK, mark));
      times.save.push((await shown(port, mark)) - saved);
      times.saveCpu.push(cpuTime(child) - cpu);
    }
  } finally {
    child.kill();
    await exited;
  }
}

/** Milliseconds in all of a process's threads, which a busy machine changes little. Linux only. */
function cpuTime({ pid }) {
  if (process.platform !== 'linux') return NaN;
  const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

/** The moment at which the home page first holds this text. */
async function shown(port, text) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(5)) {
    const response = await http.get(`http://127.0.0.1:${port}/`).catch(() => undefined);
    if (response?.status === 200 && response.body.includes(text)) return performance.now();
  }
  throw new Error(`The page never showed ${text}.`);
}

function report(servers, times) {
  const quantile = (all, share) => all.toSorted((a, b) => a - b)[Math.floor(all.length * share)];
  console.log(`${os.cpus().length} cores, load ${os.loadavg()[0].toFixed(1)}, ${process.version}`);
  const titles = { start: 'Start to first page', save: 'Save to new HTML' };
  for (const [what, title] of Object.entries(titles)) {
    const ours = quantile(times[0][what], 0.5);
    console.log(
      `${title}: the goal of ${GOALS[what]} ms is ${ours < GOALS[what] ? 'met' : 'missed'}`,
    );
    for (const [index, { name }] of servers.entries()) {
      const median = quantile(times[index][what], 0.5);
      const ratio = index > 0 ? `, ${(median / ours).toFixed(2)} times ours` : '';
      const figures = `${withRange(times[index][what])} ms`;
      const cpu = quantile(times[index][`${what}Cpu`], 0.5);
      console.log(`  ${name.padEnd(16)}${figures}${ratio}${cpu >= 0 ? `; CPU ${cpu} ms` : ''}`);
    }
  }
}
