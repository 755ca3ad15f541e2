import type { Job } from './plan';
import type { Printed, Printer } from './printer';

/** Small enough to share out evenly, and large enough that messages cost little. */
const BATCH = 32;

/** Jobs that several threads take from, with no thread having to hand them out. */
export interface Queue {
  readonly jobs: readonly Job[];
  /** In shared memory: the first job that no thread has taken. */
  readonly next: Int32Array;
}

export interface Batch {
  readonly start: number;
  readonly count: number;
  readonly printed: Printed;
}

export function queueOf(jobs: readonly Job[]): Queue {
  return { jobs, next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

export async function* workThrough({ jobs, next }: Queue, printer: Printer): AsyncIterable<Batch> {
  for (
    let start = Atomics.add(next, 0, BATCH);
    start < jobs.length;
    start = Atomics.add(next, 0, BATCH)
  ) {
    const taken = jobs.slice(start, start + BATCH);
    for (const job of taken) await printer.print(job);
    yield { start, count: taken.length, printed: printer.take() };
  }
}
