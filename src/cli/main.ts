#!/usr/bin/env node
import { runCli } from './program';

const LINGER_MS = 1000;

// `planchette routes | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

void runCli(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
  // A plugin that has left a timer or a socket open must not keep the command running.
  process.stdout.write('', () => setTimeout(() => process.exit(), LINGER_MS).unref());
});
