import fs from 'node:fs';
import os from 'node:os';
import v8 from 'node:v8';

/**
 * Optimise sooner, and a function at a time. V8 reads these two on the main thread alone; a flag
 * that a running compilation reads can crash it when changed.
 */
const QUICK_COMPILING = ['--interrupt-budget=20000', '--no-turbo-inlining'];
const BACKGROUND_PRIORITY = 10;

/**
 * A new server spends its first seconds optimising its own code, on up to four threads. On a small
 * machine those crowd out the requests. Call this before any work that starts other threads.
 */
export function deferBackgroundThreads(): void {
  try {
    const priority = Math.min(19, os.getPriority() + BACKGROUND_PRIORITY);
    for (const thread of fs.readdirSync('/proc/self/task').map(Number)) {
      if (thread !== process.pid) os.setPriority(thread, priority);
    }
  } catch {
    // Only Linux gives each thread a priority of its own.
  }
}

/** Node 20 has no quick optimiser between V8's slow code and its thorough one. Later ones do. */
export function optimiseQuickly(): void {
  if (!process.versions.node.startsWith('20.')) return;
  for (const flag of QUICK_COMPILING) v8.setFlagsFromString(flag);
}
