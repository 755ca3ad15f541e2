import type { Job } from './job';
import type { WriteResult, PageWriter } from './page-writer';

/** Small enough to share out evenly, and large enough that messages cost little. */
const BATCH = 32;

/**
 * Jobs that several threads take from, with no thread having to hand them out. Neighbouring jobs
 * share posts, so each thread has a stretch of its own, and helps with the others only after that.
 */
export interface Queue {
  readonly jobs: readonly Job[];
  /** In shared memory, for each stretch: the first job that no thread has taken. */
  readonly next: Int32Array;
}

export interface Batch {
  readonly start: number;
  readonly count: number;
  readonly printed: WriteResult;
}

export function queueOf(jobs: readonly Job[], threads = 1): Queue {
  const next = new Int32Array(new SharedArrayBuffer(threads * Int32Array.BYTES_PER_ELEMENT));
  const queue = { jobs, next };
  for (const stretch of next.keys()) next[stretch] = startOf(queue, stretch);
  return queue;
}

/** Leaves no job to be taken. */
export function closeQueue({ jobs, next }: Queue): void {
  for (const stretch of next.keys()) Atomics.store(next, stretch, jobs.length);
}

export async function* workThrough(
  queue: Queue,
  thread: number,
  writer: PageWriter,
): AsyncIterable<Batch> {
  const { jobs, next } = queue;
  for (const turn of next.keys()) {
    const stretch = (thread + turn) % next.length;
    const end = startOf(queue, stretch + 1);
    if (stretch === 0) writer.links.reset();
    const take = (): number => Atomics.add(next, stretch, BATCH);
    for (let start = take(); start < end; start = take()) {
      const taken = jobs.slice(start, Math.min(start + BATCH, end));
      for (const job of taken) await writer.print(job);
      yield { start, count: taken.length, printed: writer.take() };
    }
  }
}

function startOf({ jobs, next }: Queue, stretch: number): number {
  return Math.floor((jobs.length * stretch) / next.length);
}
