import fs from 'node:fs';
import v8 from 'node:v8';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { writeWhole } from '../../files/disk';
import { fieldsOf } from '../../files/values';

interface Entry {
  readonly code: Buffer;
  readonly checksum: number;
}

const OWNER_ONLY = 0o700;
/** V8 compiles a function when it first runs, so the cache waits for new scripts to be used. */
const SAVE_AFTER_MS = 1000;

/** What V8 has compiled of some scripts, kept in one file for the next process. */
export class CodeCache {
  private readonly entries: Map<string, Entry>;
  private readonly scripts = new Map<string, { script: Script; source: string }>();
  private pendingSave?: NodeJS.Timeout;

  /** A file that was saved with another `stamp` is replaced, so that old entries do not pile up. */
  constructor(
    private readonly file: string,
    private readonly stamp: string,
  ) {
    this.entries = readEntries(file, stamp);
  }

  /** Throws a syntax error. */
  compile(source: string, filename: string, lineOffset = 0): Script {
    const { code, checksum } = fieldsOf(this.entries.get(filename));
    const isSound = Buffer.isBuffer(code) && checksumOf(source, code) === checksum;
    const cachedData = isSound ? code : undefined;
    const script = new Script(source, { filename, lineOffset, cachedData });
    this.scripts.set(filename, { script, source });
    if (!isSound || script.cachedDataRejected) {
      clearTimeout(this.pendingSave);
      this.pendingSave = setTimeout(() => this.flush(), SAVE_AFTER_MS).unref();
    }
    return script;
  }

  /** Saves now what would have been saved soon. */
  flush(): void {
    if (!this.pendingSave) return;
    clearTimeout(this.pendingSave);
    this.pendingSave = undefined;
    for (const [filename, { script, source }] of this.scripts) {
      const code = script.createCachedData();
      this.entries.set(filename, { code, checksum: checksumOf(source, code) });
    }
    try {
      writeWhole(this.file, v8.serialize({ stamp: this.stamp, entries: this.entries }), OWNER_ONLY);
    } catch {
      // The next start is then as slow as this one, and no worse.
    }
  }
}

/** V8 compares no more than the source's length, and crashes on damaged code. */
function checksumOf(source: string, code: Buffer): number {
  return crc32(code, crc32(source));
}

function readEntries(file: string, stamp: string): Map<string, Entry> {
  try {
    const stored = fieldsOf(v8.deserialize(readOwnFile(file)));
    if (stored.stamp === stamp) return new Map(stored.entries as Map<string, Entry>);
  } catch {
    // Missing or damaged: it is made again.
  }
  return new Map();
}

/** What is in the file will run, so one that another user has put there does not count. */
function readOwnFile(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const { uid } = fs.fstatSync(descriptor);
    return uid === (process.getuid?.() ?? uid) ? fs.readFileSync(descriptor) : Buffer.alloc(0);
  } finally {
    fs.closeSync(descriptor);
  }
}
