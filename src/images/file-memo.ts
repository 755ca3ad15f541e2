import fs from 'node:fs';
import { LRUCache } from 'lru-cache';

const MOST_ENTRIES = 5000;

/** Changes whenever the file does, even if its modification time is put back. */
function fileStamp(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** Remembers what was worked out from a file until that file changes. */
export class FileMemo<T> {
  readonly #entries = new LRUCache<string, { file: string; stamp?: string; value: T }>({
    max: MOST_ENTRIES,
  });

  recall(key: string): { value: T } | undefined {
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
