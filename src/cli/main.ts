#!/usr/bin/env node
import Module from 'node:module';
import path from 'node:path';
import { userCacheFolder } from '../files/user-cache';

const EXIT_GRACE_MS = 1000;

// `planchette routes | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

async function main(args: readonly string[]): Promise<void> {
  // Node 22.8 and later can keep compiled code between runs, for whatever is loaded after this.
  const { enableCompileCache } = Module as { enableCompileCache?(folder: string): void };
  enableCompileCache?.(path.join(userCacheFolder(), 'code'));
  const { runCli } = await import('./program');
  process.exitCode = await runCli(args);
  // A plugin that has left a timer or a socket open must not keep the command running.
  process.stdout.write('', () => setTimeout(() => process.exit(), EXIT_GRACE_MS).unref());
}

void main(process.argv.slice(2));
