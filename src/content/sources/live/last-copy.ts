import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../../../files/values';
import type { Row } from '../rows/fields';

const VERSION = 1;

export interface LastCopy {
  /** An ISO date. */
  readonly savedAt: string;
  /** In the shape of `SourceContent`. */
  readonly content: Row;
}

export function saveCopy(folder: string, copy: LastCopy): void {
  writeWhole(path.join(folder, 'content.json'), JSON.stringify({ version: VERSION, ...copy }));
}

/** A copy that is damaged, or of another version, is as good as none. */
export function readCopy(folder: string): LastCopy | undefined {
  try {
    const copy: unknown = JSON.parse(fs.readFileSync(path.join(folder, 'content.json'), 'utf8'));
    if (!isRecord(copy) || copy.version !== VERSION || !isRecord(copy.content)) return undefined;
    return { savedAt: String(copy.savedAt), content: copy.content };
  } catch {
    return undefined;
  }
}

/** An interrupted run leaves the old file or the new one, never half of either. */
export function writeWhole(file: string, data: string | Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  const draft = path.join(path.dirname(file), `.${randomUUID()}`);
  try {
    fs.writeFileSync(draft, data);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
