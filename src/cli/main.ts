#!/usr/bin/env node
import Module from 'node:module';
import path from 'node:path';
import { userCacheFolder } from '../files/user-cache';

const EXIT_GRACE_MS = 1000;
const CANNOT_WRITE = 2;

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // `planchette routes | head` closes the pipe early, which is no error.
  if (error.code === 'EPIPE') process.exit();
  void import('./output').then(({ outputError, printDiagnostic }) => {
    printDiagnostic(outputError(error).diagnostic);
    process.exit(CANNOT_WRITE);
  });
});
// A log that cannot be written stops no server or build, and only the exit code can tell of it.
process.stderr.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = CANNOT_WRITE;
});

async function main(args: readonly string[]): Promise<void> {
  // Node 22.8 and later can keep compiled code between runs, for whatever is loaded after this.
  const { enableCompileCache } = Module as { enableCompileCache?(folder: string): void };
  enableCompileCache?.(path.join(userCacheFolder(), 'code'));
  const { runCli } = await import('./program');
  const exitCode = await runCli(args);
  process.exitCode ||= exitCode;
  // A plugin that has left a timer or a socket open must not keep the command running.
  const exitSoon = (): void => void setTimeout(() => process.exit(), EXIT_GRACE_MS).unref();
  if (process.stdout.writableLength === 0) exitSoon();
  else process.stdout.write('', exitSoon);
}

void main(process.argv.slice(2));
