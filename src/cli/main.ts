#!/usr/bin/env node
import { COMMANDS } from './commands/all';
import { useCodeCache } from './startup/cached-require';
import { spreadOutOptimising } from './startup/tuning';

const LINGER_MS = 1000;

// `planchette routes | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

async function main(args: readonly string[]): Promise<void> {
  const [command = ''] = args;
  // First, so that the cached code is saved and used under the same flags.
  if (command === 'serve') spreadOutOptimising();
  if (COMMANDS.has(command)) useCodeCache(command);
  const { runCli } = await import('./program');
  process.exitCode = await runCli(args);
  // A plugin that has left a timer or a socket open must not keep the command running.
  process.stdout.write('', () => setTimeout(() => process.exit(), LINGER_MS).unref());
}

void main(process.argv.slice(2));
