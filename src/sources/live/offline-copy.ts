import fs from 'node:fs';
import path from 'node:path';
import { writeFileAtomic } from '../../files/disk';
import { isRecord } from '../../util/values';
import type { Row } from '../rows/fields';

const VERSION = 1;

/** What is fetched with a site's key is for this user alone. */
export const PRIVATE_FOLDER_MODE = 0o700;

export interface OfflineCopy {
  /** An ISO date. */
  readonly savedAt: string;
  /** In the shape of `SourceContent`. */
  readonly content: Row;
}

export function saveCopy(folder: string, copy: OfflineCopy): void {
  const text = JSON.stringify({ version: VERSION, ...copy });
  writeFileAtomic(path.join(folder, 'content.json'), text, PRIVATE_FOLDER_MODE);
}

/** A copy that is damaged, or of another version, is ignored. */
export function readCopy(folder: string): OfflineCopy | undefined {
  try {
    const copy: unknown = JSON.parse(fs.readFileSync(path.join(folder, 'content.json'), 'utf8'));
    if (!isRecord(copy) || copy.version !== VERSION || !isRecord(copy.content)) return undefined;
    return { savedAt: String(copy.savedAt), content: copy.content };
  } catch {
    return undefined;
  }
}
