import fs from 'node:fs';
import { LRUCache } from 'lru-cache';

const MAX_ENTRIES = 5000;

/** Changes whenever the file does, even if its modification time is put back. */
function fileStamp(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** Caches a value computed from a file until that file changes. */
export class FileMemo<T> {
  readonly #entries = new LRUCache<string, { file: string; stamp?: string; value: T }>({
    max: MAX_ENTRIES,
  });

  get(key: string): { value: T } | undefined {
    const entry = this.#entries.get(key);
    return entry && entry.stamp === fileStamp(entry.file) ? entry : undefined;
  }

  remember(key: string, file: string, work: () => T): T {
    // Stamped first, so that an edit made during the work is noticed.
    const stamp = fileStamp(file);
    const value = work();
    this.#entries.set(key, { file, stamp, value });
    return value;
  }
}
