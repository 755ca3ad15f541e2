import { LRUCache } from 'lru-cache';
import { fileStamp, statOf } from '../files/disk';

const MAX_ENTRIES = 5000;

function stampOf(file: string): string | undefined {
  const stats = statOf(file);
  return stats && fileStamp(stats);
}

/** Caches a value computed from a file until that file changes. */
export class FileMemo<T> {
  readonly #entries = new LRUCache<string, { file: string; stamp?: string; value: T }>({
    max: MAX_ENTRIES,
  });

  get(key: string): { value: T } | undefined {
    const entry = this.#entries.get(key);
    return entry && entry.stamp === stampOf(entry.file) ? entry : undefined;
  }

  remember(key: string, file: string, work: () => T): T {
    // Stamped first, so that an edit made during the work is noticed.
    const stamp = stampOf(file);
    const value = work();
    this.#entries.set(key, { file, stamp, value });
    return value;
  }
}
