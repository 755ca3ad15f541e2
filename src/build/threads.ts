import os from 'node:os';
import type { SiteLoadOptions } from '../site/options';

/** A thread must start and warm up, which costs about as much as rendering this many pages. */
const JOBS_PER_THREAD = 1500;

/** Whether another thread that is given these options opens the very same site. */
export function canCrossThreads(options: SiteLoadOptions): boolean {
  return isPlainData(options);
}

export function threadsFor(jobs: number): number {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  // Each thread holds the site's indexes, and as much again while it works.
  const room = memory / 4 / process.memoryUsage.rss();
  return Math.max(1, Math.floor(Math.min(jobs / JOBS_PER_THREAD, os.availableParallelism(), room)));
}

/** A function cannot be cloned, and an instance would arrive without its methods. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null)
    return !['function', 'symbol'].includes(typeof value);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || prototype === Object.prototype;
  return isPlain && Object.values(value).every(isPlainData);
}
