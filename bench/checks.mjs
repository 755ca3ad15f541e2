// How long `check` and `snapshot` take on Casper with the demo content, beside rendering one page,
// and how long the scope analysis takes in a new process, with loading its code and parsing the theme.
// Usage, after `npm run build`: node bench/checks.mjs [THEME]
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ghost from '../scripts/ghost/ghost.cjs';

const ROUNDS = 5;
const cli = path.join(import.meta.dirname, '..', 'dist', 'cli', 'main.js');
const theme = process.argv[2] ? path.resolve(process.argv[2]) : ghost.bundledTheme('casper');
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-bench-'));
const commands = [['render'], ['snapshot', '--update'], ['snapshot'], ['check']];

// On a busy machine, the time that the main thread ran says more than the clock. Linux only.
const probe = path.join(cwd, 'probe.cjs');
const PROBE = `process.on('exit', () => {
  const fs = require('node:fs'), file = '/proc/self/schedstat';
  fs.writeSync(3, fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split(' ')[0] : 'NaN');
});`;

function time([name, ...flags]) {
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['-r', probe, cli, name, theme, ...flags],
    {
      ...{ cwd, encoding: 'utf8' },
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    },
  );
  if (status !== 0) throw new Error(`${name} exited with ${status}:\n${output[1]}`);
  return { wall: (performance.now() - started) / 1e3, running: Number(output[3]) / 1e9 };
}

const ANALYSIS = `const [dist, theme] = process.argv.slice(1);
require(dist + '/site/reloadable-site').ReloadableSite.open({ theme }).then((site) => {
  const started = performance.now();
  require(dist + '/check/rule-context').ruleContextOf(site.current);
  console.log((performance.now() - started) / 1e3);
  return site.close();
});`;

function timeAnalysis() {
  const args = ['-e', ANALYSIS, path.join(cli, '..', '..'), theme];
  return { wall: Number(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' })) };
}

try {
  fs.writeFileSync(probe, PROBE);
  const rounds = Array.from({ length: ROUNDS }, () => [...commands.map(time), timeAnalysis()]);
  const median = (at, key) =>
    rounds.map((round) => round[at][key]).sort((a, b) => a - b)[ROUNDS >> 1];
  console.log(`${os.cpus().length} × ${os.cpus()[0].model}, load ${os.loadavg()[0].toFixed(1)}`);
  commands.forEach((command, at) => {
    const [wall, running] = [median(at, 'wall'), median(at, 'running')];
    console.log(
      `${command.join(' ').padEnd(18)} ${wall.toFixed(2)} s, main thread ${running.toFixed(2)} s, ` +
        `${(wall / median(0, 'wall')).toFixed(1)} × render`,
    );
  });
  const analysis = median(commands.length, 'wall');
  const share = (analysis / median(0, 'wall')).toFixed(2);
  console.log(`${'scope analysis'.padEnd(18)} ${analysis.toFixed(2)} s, ${share} × render`);
} finally {
  fs.rmSync(cwd, { recursive: true, force: true });
}
