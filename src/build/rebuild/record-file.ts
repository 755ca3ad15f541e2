import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { failureCause, statOf, writeFileAtomic } from '../../files/disk';
import { realPath } from '../../files/folder';
import { cacheFolder } from '../../sources/cache';
import type { Shard } from '../shard';
import { digestOfBytes } from './digest';
import { type BuildRecord, parseRecord, recordText } from './record';

const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * The record of the last build into one folder. It lies in the user's cache: in the output it would
 * be published, and would make a rebuild differ from a first build.
 */
export class RecordFile {
  private readonly file: string;
  private readonly folder: string;

  constructor(out: string, shard: Shard | undefined) {
    this.file = cacheFolder(undefined, 'builds', JSON.stringify([realPath(out), shard]));
    this.folder = path.dirname(this.file);
  }

  /** Undefined if there is none that is whole and of our version. */
  read(): BuildRecord | undefined {
    let bytes: Buffer;
    try {
      bytes = fs.readFileSync(this.file);
    } catch {
      return undefined;
    }
    const end = bytes.indexOf('\n');
    const json = bytes.subarray(end + 1);
    const isWhole = bytes.toString('utf8', 0, end) === digestOfBytes(json);
    return isWhole ? parseRecord(json.toString()) : undefined;
  }

  write(record: BuildRecord, report: Report): void {
    try {
      const json = Buffer.from(recordText(record));
      const bytes = Buffer.concat([Buffer.from(`${digestOfBytes(json)}\n`), json]);
      writeFileAtomic(this.file, bytes, 0o700);
      this.removeOldRecords();
    } catch (error) {
      report({
        code: 'build-not-recorded',
        severity: 'info',
        message: `The next build must render every page, because this one cannot be recorded: ${failureCause(error)}.`,
        hint: 'Set XDG_CACHE_HOME to a folder that you can write to.',
        file: this.folder,
      });
    }
  }

  private removeOldRecords(): void {
    for (const name of fs.readdirSync(this.folder)) {
      const file = path.join(this.folder, name);
      const age = Date.now() - (statOf(file)?.mtimeMs ?? Infinity);
      if (age > MAX_AGE_MS) fs.rmSync(file, { force: true });
    }
  }
}
