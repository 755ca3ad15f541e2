import os from 'node:os';
import { statOf } from '../files/disk';
import type { SiteLoadOptions } from '../site/options';

/** A thread must load the site and warm up, which costs about as much as rendering this many pages. */
const JOBS_PER_THREAD = 1500;
const EXPORT_BYTES_PER_THREAD = 25 * 2 ** 20;

/** Whether another thread that is given these options opens the very same site. */
export function canCrossThreads(options: SiteLoadOptions): boolean {
  const { content } = options;
  if (!isPlainData(options)) return false;
  if (typeof content !== 'string') return true;
  // A live site may change between two fetches, and a pipe can be read only once.
  const stats = statOf(content);
  return !!stats && (stats.isFile() || stats.isDirectory());
}

/** A large export means many pages, and its threads can then load it at the same time. */
export function threadsBeforeLoading({ content }: SiteLoadOptions, shards: number): number {
  const size =
    typeof content === 'string' && /\.json$/i.test(content) ? (statOf(content)?.size ?? 0) : 0;
  return withinResources(size / shards / EXPORT_BYTES_PER_THREAD, size + process.memoryUsage.rss());
}

export function threadsFor(jobs: number): number {
  return withinResources(jobs / JOBS_PER_THREAD, process.memoryUsage.rss());
}

/** Each thread holds all of the content, and as much again while it works. */
function withinResources(wanted: number, bytesEach: number): number {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(
    1,
    Math.floor(Math.min(wanted, os.availableParallelism(), memory / 4 / bytesEach)),
  );
}

/** A function cannot be cloned, and an instance would arrive without its methods. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null)
    return !['function', 'symbol'].includes(typeof value);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || prototype === Object.prototype;
  return isPlain && Object.values(value).every(isPlainData);
}
