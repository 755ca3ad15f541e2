import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { fileStamp } from '../files/disk';

export interface StagingPaths {
  readonly out: string;
  /** Inside `out`, so that a move from it is atomic. */
  readonly staging: string;
  /** With nothing to compare with, every file is new. */
  readonly isFirstBuild: boolean;
}

export interface StagedFile {
  readonly file: string;
  readonly bytes: number;
  /** Of a written file, its CRC-32. Of a copy, the stamp that its source had. */
  readonly checksum: string;
  /** If not, the output has these bytes already and nothing was staged. */
  readonly isChanged: boolean;
}

const CHUNK_BYTES = 2 ** 20;

/** Holds the files that differ from the output's, until the whole build is known to be good. */
export class StagingFolder {
  private readonly folders = new Set<string>();

  constructor(
    private readonly paths: StagingPaths,
    /** Spares the reading of a copy that an earlier build made, if nothing has touched it since. */
    private readonly isKnownCopy: (file: string, checksum: string) => boolean = () => false,
  ) {}

  write(file: string, body: string | Buffer): StagedFile {
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    const old = this.oldOfSize(file, bytes.length);
    const isChanged = !old || !fs.readFileSync(old).equals(bytes);
    if (isChanged) fs.writeFileSync(this.prepare(file), bytes);
    return { file, bytes: bytes.length, checksum: checksumOf(bytes), isChanged };
  }

  copy(file: string, source: string): StagedFile {
    const stats = fs.statSync(source);
    const [bytes, checksum] = [stats.size, fileStamp(stats)];
    const old = this.oldOfSize(file, bytes);
    const isChanged = !old || !(this.isKnownCopy(file, checksum) || haveSameBytes(old, source));
    if (isChanged) {
      const staged = this.prepare(file);
      fs.copyFileSync(source, staged, fs.constants.COPYFILE_FICLONE);
      // A copy keeps its source's mode, which may hide it from the web server.
      fs.chmodSync(staged, fs.statSync(this.paths.staging).mode & 0o666);
    }
    return { file, bytes, checksum, isChanged };
  }

  private oldOfSize(file: string, size: number): string | undefined {
    if (this.paths.isFirstBuild) return undefined;
    const old = path.join(this.paths.out, file);
    const stats = entryAt(old);
    return stats?.isFile() && stats.size === size ? old : undefined;
  }

  private prepare(file: string): string {
    const staged = path.join(this.paths.staging, file);
    const folder = path.dirname(staged);
    if (!this.folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
    this.folders.add(folder);
    return staged;
  }
}

export function checksumOf(bytes: Buffer): string {
  return String(zlib.crc32(bytes));
}

/** What is at a path itself, be it a link. */
export function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** In pieces, since a video need not fit in memory. */
function haveSameBytes(first: string, second: string): boolean {
  const sides = [first, second].map((file) => ({
    descriptor: fs.openSync(file, 'r'),
    buffer: Buffer.allocUnsafe(CHUNK_BYTES),
  }));
  try {
    for (;;) {
      const [one, other] = sides.map(({ descriptor, buffer }) =>
        buffer.subarray(0, fs.readSync(descriptor, buffer)),
      ) as [Buffer, Buffer];
      if (!one.equals(other)) return false;
      if (one.length === 0) return true;
    }
  } finally {
    for (const { descriptor } of sides) fs.closeSync(descriptor);
  }
}
