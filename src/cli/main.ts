#!/usr/bin/env node
import { runCli } from './program';

// `planchette routes | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

void runCli(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
