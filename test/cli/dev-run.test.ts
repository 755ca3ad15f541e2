import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { eventually, preview } from '../preview/support';
import { zipOf } from '../sources/support';
import { folderWith, runCli, startServer } from '../support/site';

const NODE = JSON.stringify(process.execPath);

/** A watcher with a child that ignores SIGTERM. The child's port is open for as long as it lives. */
const WATCHER = {
  'index.hbs': 'home',
  'watch.js': `process.stdin.on('end', () => process.exit(9)).resume();
    console.error('\\x1Bc\\x1B[32mwatching in ' + process.cwd());
    require('child_process').spawn(process.execPath, ['child.js'], { stdio: 'inherit' });`,
  'child.js': `process.on('SIGTERM', () => {});
    setTimeout(() => process.exit(), 60000);
    const server = require('net').createServer((socket) => socket.destroy());
    server.listen(0, '127.0.0.1', () => console.log('child on ' + server.address().port));`,
};

const isOpen = (port) =>
  new Promise((resolve) => {
    const socket = net.connect(port, '127.0.0.1', () => resolve(!!socket.destroy()));
    socket.on('error', () => resolve(false));
  });

const onPosix = process.platform === 'win32' ? test.skip : test;

onPosix.each(['SIGINT', 'SIGKILL'])('after %s, nothing of the watcher is left', async (signal) => {
  const theme = folderWith(WATCHER);
  const dev = await startServer(['dev', theme, '--run', `${NODE} watch.js`]);
  const port = await eventually(() => Number(/^run \| child on (\d+)/m.exec(dev.output.stderr)[1]));
  await eventually(() => expect(dev.output.stderr).toContain(`run | watching in ${theme}\n`));
  expect(await isOpen(port)).toBe(true);
  dev.child.kill(signal);
  const { code, stderr } = await dev.exited;
  expect(code).toBe(signal === 'SIGINT' ? 0 : null);
  expect(stderr).not.toContain('has stopped');
  await eventually(async () => expect(await isOpen(port)).toBe(false));
});

onPosix.each([
  ['echo bad sass; exit 3', 'has stopped with exit code 3'],
  ['./no-such-program', "install the theme's packages"],
])('the terminal and the page say when %j fails', async (run, words) => {
  const dev = await preview({ 'index.hbs': 'home' }, {}, 0, { run });
  await dev.logs(words);
  expect(dev.logged[0]).toMatch(/^run \| /);
  expect(JSON.stringify((await dev.state()).notices)).toContain(words);
  expect(await dev.html('/')).toBe('home');
});

test('a build that finishes is no failure', async () => {
  const dev = await preview({ 'index.hbs': 'old' }, {}, 0, { run: 'echo built> index.hbs' });
  await dev.logs('has finished');
  await dev.shows('/', 'built');
  expect((await dev.state()).notices).toEqual([]);
});

test.each([
  ['gulp', true],
  ['planchette dev', false],
])('an unbuilt theme whose dev script is %j is told to pass it: %j', async (script, isTold) => {
  const dev = await preview({
    'index.hbs': '{{asset "built/a.css"}}',
    'package.json': { name: 'a', scripts: { dev: script, build: 'gulp build' } },
  });
  const [{ hint }] = (await dev.state()).notices;
  expect(hint).toContain('"npm run build"');
  expect(hint.includes('--run "npm run dev"')).toBe(isTold);
});

test('a config file gives the command only if it is named', async () => {
  const cwd = folderWith({
    'theme/index.hbs': 'home',
    'planchette.yaml': 'version: 1\ntheme: theme\ndev:\n  run: echo ran>> log\n  inspector: false',
  });
  const found = await startServer(['dev'], { cwd });
  const named = await startServer(['dev', '--config', 'planchette.yaml'], { cwd });
  await eventually(() => expect(named.output.stderr).toContain('has finished'));
  expect(await (await fetch(found.origin)).text()).toContain('data-inspector="false"');
  expect(found.output.stderr).toContain('planchette.yaml:4: This command is not run');
  expect(fs.readFileSync(path.join(cwd, 'theme/log'), 'utf8').trim()).toBe('ran');
});

test.each([
  ['.', ' ', 'has no command'],
  ['a.zip', 'echo', 'this theme is a zip'],
  ['.', 'npm run dev', 'without end'],
])('dev %s --run %j is refused', async (theme, run, words) => {
  const cwd = folderWith({ 'index.hbs': '', 'a.zip': zipOf({ 'index.hbs': '' }) });
  const env = { ...process.env, PLANCHETTE_RUN: 'npm run dev' };
  const { code, stderr } = await runCli(['dev', theme, '--port', '0', '--run', run], { cwd, env });
  expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
});
