import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** Undefined on any error, not only for a missing file. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}

export function readStart(file: string, length: number): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(Math.min(length, fs.fstatSync(descriptor).size));
    return bytes.subarray(0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A reader, or a run after an interrupted one, finds the old file or the new, never half of either. */
export function writeFileAtomic(file: string, data: string | Buffer, folderMode?: number): void {
  fs.mkdirSync(path.dirname(file), { recursive: true, mode: folderMode });
  const temporary = path.join(path.dirname(file), `.planchette-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(temporary, data);
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
