import fs from 'node:fs';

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

/** Remembers what was worked out from a file until that file changes. The oldest entries go first. */
export class FileMemo<T> {
  readonly #entries = new Map<string, { file: string; stamp: string | undefined; value: T }>();

  recall(key: string): { value: T } | undefined {
    const entry = this.#entries.get(key);
    return entry && entry.stamp === fileStamp(entry.file) ? entry : undefined;
  }

  remember(key: string, file: string, work: () => T): T {
    // Stamped first, so that an edit made during the work is noticed.
    const stamp = fileStamp(file);
    const value = work();
    this.#entries.set(key, { file, stamp, value });
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= MOST_ENTRIES) break;
      this.#entries.delete(oldest);
    }
    return value;
  }
}
