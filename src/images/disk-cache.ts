import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { MB } from '../cache/bounded-cache';
import type { Report } from '../diagnostics/diagnostic';
import { failureCause } from '../files/disk';
import { prune } from './prune';

/** Raise it when the same source and options would give other bytes. */
const VERSION = 'v1';
const PRUNE_EVERY_BYTES = 100 * MB;

/** Finished images by name. It moves to a temporary folder when its own cannot be written. */
export class DiskCache {
  readonly #folder: string;
  readonly #report: Report;
  #bytesUntilPruning = 0;

  constructor(folder: string, report: Report) {
    this.#folder = path.resolve(folder, VERSION);
    this.#report = report;
  }

  find(name: string): string | undefined {
    const primary = path.join(this.#folder, name);
    if (fs.existsSync(primary)) return primary;
    const fallback = path.join(fallbackFolder(), name);
    return fs.existsSync(fallback) && isOurs(fallbackFolder()) ? fallback : undefined;
  }

  /** The stored file, or undefined when no folder can be written. */
  async store(name: string, bytes: Uint8Array): Promise<string | undefined> {
    const file = await this.#write(name, bytes);
    this.#bytesUntilPruning -= bytes.length;
    if (file && this.#bytesUntilPruning <= 0) {
      this.#bytesUntilPruning = PRUNE_EVERY_BYTES;
      await prune(path.dirname(file));
    }
    return file;
  }

  async #write(name: string, bytes: Uint8Array): Promise<string | undefined> {
    try {
      await fs.promises.mkdir(this.#folder, { recursive: true });
      return await writeAtomically(path.join(this.#folder, name), bytes);
    } catch (error) {
      const file = await storeInFallback(name, bytes).catch(() => undefined);
      const outcome = file ? `resized images go to ${fallbackFolder()}` : 'originals are served';
      this.#report({
        code: 'image-cache-unwritable',
        severity: 'warning',
        message: `The image cache cannot be written (${failureCause(error)}), so ${outcome}.`,
        hint: 'Set XDG_CACHE_HOME to a folder that you can write to.',
        file: this.#folder,
      });
      return file;
    }
  }
}

function fallbackFolder(): string {
  return path.join(os.tmpdir(), `planchette-images-${VERSION}-${process.getuid?.() ?? 'user'}`);
}

/** Anyone can make a folder of that name in a shared temporary folder, and plant files in it. */
function isOurs(folder: string): boolean {
  const stats = fs.lstatSync(folder);
  return stats.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
}

async function storeInFallback(name: string, bytes: Uint8Array): Promise<string | undefined> {
  const folder = fallbackFolder();
  await fs.promises.mkdir(folder, { recursive: true, mode: 0o700 });
  return isOurs(folder) ? writeAtomically(path.join(folder, name), bytes) : undefined;
}

/** Neither another process nor a later run ever finds half a file. */
async function writeAtomically(file: string, bytes: Uint8Array): Promise<string> {
  const temporary = `${file}.${randomUUID()}.part`;
  try {
    await fs.promises.writeFile(temporary, bytes);
    await fs.promises.rename(temporary, file);
    return file;
  } finally {
    await fs.promises.rm(temporary, { force: true });
  }
}
