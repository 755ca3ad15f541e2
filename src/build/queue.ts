import type { Job, JobResult } from './job';
import type { PageWriter } from './page-writer';

/** Small enough to share out evenly, and large enough that messages cost little. */
const BATCH_SIZE = 32;

/**
 * Jobs that several threads take from, with no thread having to hand them out. Neighbouring jobs
 * share posts, so each thread has a range of its own, and helps with the others only after that.
 */
export interface Queue {
  readonly jobs: readonly Job[];
  /** In shared memory, for each range: the first job that no thread has taken. */
  readonly next: Int32Array;
}

export interface Batch {
  readonly start: number;
  readonly results: readonly JobResult[];
}

export function queueOf(jobs: readonly Job[], threads = 1): Queue {
  const next = new Int32Array(new SharedArrayBuffer(threads * Int32Array.BYTES_PER_ELEMENT));
  const queue = { jobs, next };
  for (const range of next.keys()) next[range] = startOf(queue, range);
  return queue;
}

/** Leaves no job to be taken. */
export function closeQueue({ jobs, next }: Queue): void {
  for (const range of next.keys()) Atomics.store(next, range, jobs.length);
}

export async function* processQueue(
  queue: Queue,
  thread: number,
  writer: PageWriter,
): AsyncIterable<Batch> {
  const { jobs, next } = queue;
  for (const offset of next.keys()) {
    const range = (thread + offset) % next.length;
    const end = startOf(queue, range + 1);
    const take = (): number => Atomics.add(next, range, BATCH_SIZE);
    for (let start = take(); start < end; start = take()) {
      const taken = jobs.slice(start, Math.min(start + BATCH_SIZE, end));
      const results: JobResult[] = [];
      for (const job of taken) results.push(await writer.runJob(job));
      yield { start, results };
    }
  }
}

function startOf({ jobs, next }: Queue, range: number): number {
  return Math.floor((jobs.length * range) / next.length);
}
