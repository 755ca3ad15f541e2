// Completion and diagnostics after a keystroke, each as a share of one `render` command.
// Usage, after `npm run build`: node bench/lsp.mjs [THEME]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import client from '../scripts/lsp-client.cjs';

const GOAL = 0.1;
const TEMPLATES = 90;
const FILES = ['post.hbs', 'default.hbs', 'index.hbs'];
/** Typed a key at a time, so the template is unfinished after most of them. */
const TYPED = '{{#if @site}}{{date}}{{/if}}';
const PAUSE_MS = 80;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-bench-'));
const theme = process.argv[2] ? path.resolve(process.argv[2]) : generatedTheme();
const editor = await client.Editor.start(theme);
try {
  const times = { render: [], completion: [], diagnostics: [], renderCpu: [], keystrokeCpu: [] };
  const names = fs.readdirSync(theme, { recursive: true }).filter((name) => name.endsWith('.hbs'));
  const size = (name) => fs.statSync(path.join(theme, name)).size;
  const partials = names.filter((name) => name.startsWith('partials'));
  const largestPartial = partials.sort((a, b) => size(b) - size(a)).slice(0, 1);
  for (const name of [...FILES.filter((each) => names.includes(each)), ...largestPartial]) {
    render(times);
    await typeIn(name, times);
  }
  if (editor.errors.length > 0) throw new Error(editor.errors[0]);
  report(times, names.length);
} finally {
  await editor.stop();
  fs.rmSync(scratch, { recursive: true, force: true });
}

function render(times) {
  const [started, cpu] = [performance.now(), cpuTime('self', 'children')];
  const { status } = spawnSync(process.execPath, [client.CLI, 'render', theme], { cwd: scratch });
  if (status !== 0) throw new Error(`render exited with ${status}.`);
  times.render.push(performance.now() - started);
  times.renderCpu.push(cpuTime('self', 'children') - cpu);
}

/** Milliseconds in all threads, which a busy machine changes little. Linux only. */
function cpuTime(pid, whose) {
  if (process.platform !== 'linux') return NaN;
  const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  const [user, system] = fields.slice(whose === 'children' ? 13 : 11).map(Number);
  return (user + system) * 10;
}

/** Asks for completion after every key, as an editor may. Both times count from the keystroke. */
async function typeIn(name, times) {
  const text = `${fs.readFileSync(path.join(theme, name), 'utf8')}\n`;
  const { line } = client.positionAt(text, text.length);
  await editor.type(name, text);
  const cpu = cpuTime(editor.child.pid);
  for (const [character, key] of [...TYPED].entries()) {
    await sleep(PAUSE_MS);
    const start = { line, character };
    const started = performance.now();
    const elapsed = () => performance.now() - started;
    const diagnosed = editor.type(name, key, { start, end: start }).then(elapsed);
    const items = await editor.ask('completion', name, {
      position: { line, character: character + 1 },
    });
    // Between tags there is nothing to complete, which would flatter the figure.
    if (items.length > 0) times.completion.push(elapsed());
    times.diagnostics.push(await diagnosed);
  }
  times.keystrokeCpu.push((cpuTime(editor.child.pid) - cpu) / TYPED.length);
}

function report({ render: renders, renderCpu, keystrokeCpu, ...others }, templates) {
  const quantile = (all, share) => all.toSorted((a, b) => a - b)[Math.floor(all.length * share)];
  const whole = quantile(renders, 0.5);
  console.log(`${os.cpus().length} cores, load ${os.loadavg()[0].toFixed(1)}, ${process.version}`);
  console.log(`${templates} templates; one render command takes ${whole.toFixed(0)} ms`);
  for (const [name, all] of Object.entries(others)) {
    const [median, slow] = [0.5, 0.9].map((share) => quantile(all, share));
    const figure = (ms) => `${ms.toFixed(0)} ms (${((100 * ms) / whole).toFixed(1)}%)`;
    const verdict = `the goal of ${GOAL * 100}% is ${median <= whole * GOAL ? 'met' : 'missed'}`;
    console.log(
      `  ${name.padEnd(13)}median ${figure(median)}, 90th percentile ${figure(slow)}: ${verdict}`,
    );
  }
  const [ours, theirs] = [keystrokeCpu, renderCpu].map((all) => quantile(all, 0.5));
  const share = `${((100 * ours) / theirs).toFixed(1)}% of render's ${theirs} ms`;
  if (theirs > 0)
    console.log(`  CPU for both together: ${ours.toFixed(0)} ms a keystroke, ${share}`);
}

/** The starter theme, with more post templates, which share partials. */
function generatedTheme() {
  const folder = path.join(scratch, 'theme');
  fs.cpSync(path.join(import.meta.dirname, '..', 'fixtures/themes/starter'), folder, {
    recursive: true,
  });
  const own = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.hbs'));
  const styles = 15;
  const parts = TEMPLATES - own.length - styles;
  for (let index = 0; index < parts; index++) {
    const text = `<section class="part-${index} {{post_class}}">
  {{#if feature_image}}<img src="{{img_url feature_image}}" alt="{{feature_image_alt}}">{{/if}}
  <a href="{{url}}">{{title}}</a> {{date format="D MMM YYYY"}}
  {{#foreach authors}}<a href="{{url}}">{{name}}</a>{{/foreach}}
  {{#is "post"}}{{#primary_tag}}{{name}}{{/primary_tag}}{{/is}}
</section>\n`;
    fs.writeFileSync(path.join(folder, `partials/part-${index}.hbs`), text);
  }
  for (let index = 0; index < styles; index++) {
    const calls = Array.from(
      { length: 8 },
      (_, at) => `{{> part-${(index * 5 + at) % parts}}}`,
    ).join('\n');
    const related = `{{#get "posts" include="tags,authors"}}{{#foreach posts}}${calls}{{/foreach}}{{/get}}`;
    const text = `{{!< default}}\n{{#post}}${calls}{{content}}{{/post}}\n${related}\n`;
    fs.writeFileSync(path.join(folder, `custom-style-${index}.hbs`), text);
  }
  return folder;
}
