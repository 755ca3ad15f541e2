import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createSite } from '../../src';

export const ROOT = path.join(__dirname, '..', '..');
export const REFERENCE = path.join(ROOT, 'fixtures/sites/reference/export.json');
export const STARTER = path.join(ROOT, 'fixtures/themes/starter');
export const CLI = path.join(ROOT, 'dist/cli/main.js');
export const NOW = '2025-06-15T12:00:00Z';

const folders = [];
const children = [];

afterAll(() => {
  for (const child of children.splice(0)) child.kill('SIGKILL');
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
});

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

/** A temporary folder with these files; an object is written as JSON. */
export function folderWith(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-test-')));
  folders.push(folder);
  return writeFiles(folder, files);
}

/** A content source from literals. */
export const source = (content) => ({ load: () => content });

/** A theme written in place, on the reference content unless `options` say otherwise. */
export function testSite(files, options = {}) {
  const theme = folderWith(files);
  return createSite({
    theme,
    content: REFERENCE,
    url: 'http://example.test',
    now: NOW,
    ...options,
  });
}

/** Starts the built command. `exited` resolves with its code and output. */
export function startCli(args, options = {}) {
  const child = spawn(process.execPath, [CLI, ...args], options);
  children.push(child);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  const exited = new Promise((resolve) =>
    child.on('close', (code) => resolve({ code, ...output })),
  );
  return { child, output, exited };
}

export const runCli = (args, options = {}) => startCli(args, options).exited;

/** Starts `serve` or `dev` on a free port, and waits for the address that it prints. */
export async function startServer(args, options = {}) {
  const running = startCli([...args, '--port', '0'], options);
  const origin = await new Promise((resolve, reject) => {
    running.child.stdout.on('data', () => {
      const found = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(running.output.stdout);
      if (found) resolve(found[0]);
    });
    running.exited.then(({ stderr }) => reject(new Error(stderr)));
  });
  return { ...running, origin };
}
