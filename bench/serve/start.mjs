import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort, waitUntilServing } from '../../scripts/ghost/http.cjs';

const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** The cache folder lies beside the export, so it is empty at a site's first start. */
export async function startPlanchette({ theme, exportFile, url }) {
  const port = await freePort();
  const args = [COMMAND, 'serve', theme, '--content', exportFile, '--url', url, '--port', port];
  const env = { ...process.env, XDG_CACHE_HOME: path.dirname(exportFile) };
  const started = performance.now();
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const origin = `http://127.0.0.1:${port}`;
  await waitUntilServing(`${origin}/`, child, () => log);
  const stop = () => child.kill() && once(child, 'exit');
  return { origin, pid: child.pid, startMs: performance.now() - started, stop };
}

/** Linux only. */
export function peakMegabytes({ pid }) {
  return /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;
}
