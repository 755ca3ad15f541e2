import fs from 'node:fs';
import path from 'node:path';
import { MB } from '../cache/bounded-cache';

const MAX_BYTES = 2048 * MB;
/** A site with more than the limit would otherwise resize its images on every build. */
const MIN_AGE_MS = 7 * 24 * 60 * 60 * 1000;
/** The folder may be one that the user named. */
const COPY_NAME = /^[\da-f]{32}-/;

/** Deletes the least recently used copies until the rest fit. Never throws. */
export async function prune(folder: string): Promise<void> {
  const names = await fs.promises.readdir(folder).catch(() => []);
  const copies: { file: string; size: number; usedAt: number }[] = [];
  for (const name of names.filter((each) => COPY_NAME.test(each))) {
    const file = path.join(folder, name);
    // Another process may be pruning too.
    const stats = await fs.promises.lstat(file).catch(() => undefined);
    if (stats)
      copies.push({ file, size: stats.size, usedAt: Math.max(stats.atimeMs, stats.mtimeMs) });
  }
  let bytes = copies.reduce((sum, { size }) => sum + size, 0);
  for (const { file, size, usedAt } of copies.sort((a, b) => a.usedAt - b.usedAt)) {
    if (bytes <= MAX_BYTES || Date.now() - usedAt < MIN_AGE_MS) return;
    await fs.promises.unlink(file).catch(() => {});
    bytes -= size;
  }
}
