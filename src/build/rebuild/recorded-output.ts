import fs from 'node:fs';
import path from 'node:path';
import { fileStamp } from '../../files/disk';
import { checksumOf, entryAt, type StagedFile } from '../staging-folder';
import type { RecordedFile } from './record';

/** Knows which files of the output are still as the last build left them. */
export class RecordedOutput {
  private readonly untouched = new Map<string, RecordedFile>();

  constructor(
    private readonly out: string,
    private readonly recorded: ReadonlyMap<string, RecordedFile> = new Map(),
  ) {}

  /** Undefined if the file is gone or has other bytes. */
  writtenFile(file: string): StagedFile | undefined {
    const recorded = this.recorded.get(file);
    if (!recorded) return undefined;
    const { bytes, checksum } = recorded;
    const isSame = this.isUntouched(file) || this.hasBytes(file, recorded);
    return isSame ? { file, bytes, checksum, isChanged: false } : undefined;
  }

  readonly isKnownCopy = (file: string, checksum: string): boolean =>
    this.recorded.get(file)?.checksum === checksum && this.isUntouched(file);

  /** For the record of the build that has just been moved in. */
  describe(built: readonly StagedFile[]): Map<string, RecordedFile> {
    const files = new Map<string, RecordedFile>();
    for (const { file, bytes, checksum, isChanged } of built) {
      const stamp = (!isChanged && this.untouched.get(file)?.stamp) || this.stampOf(file);
      if (stamp) files.set(file, { bytes, checksum, stamp });
    }
    return files;
  }

  private isUntouched(file: string): boolean {
    const recorded = this.recorded.get(file);
    if (!recorded || recorded.stamp !== this.stampOf(file)) return false;
    this.untouched.set(file, recorded);
    return true;
  }

  /** A folder that was restored from a cache has the same bytes in new files. */
  private hasBytes(file: string, { bytes, checksum }: RecordedFile): boolean {
    const whole = path.join(this.out, file);
    const stats = entryAt(whole);
    return (
      !!stats?.isFile() && stats.size === bytes && checksumOf(fs.readFileSync(whole)) === checksum
    );
  }

  private stampOf(file: string): string | undefined {
    const stats = entryAt(path.join(this.out, file));
    return stats && fileStamp(stats);
  }
}
