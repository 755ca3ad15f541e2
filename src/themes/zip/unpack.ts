import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import type { ArchiveFile } from '../../files/archive';
import { failureCause } from '../../files/disk';
import { withThemeEntries } from './entries';

/**
 * Unpacks a theme's zip, so that `folder` holds its index.hbs. The folder must be new or empty, and
 * appears whole or not at all. Throws a PlanchetteError for a zip that is damaged, unsafe or no theme.
 */
export function unpackTheme(zip: string, folder: string): Promise<void> {
  return withThemeEntries(zip, (files) => writeEntries(files, folder, zip));
}

export async function writeEntries(
  files: readonly ArchiveFile[],
  folder: string,
  zip: string,
): Promise<void> {
  let temporary: string | undefined;
  let current: string | undefined;
  try {
    const parent = path.dirname(path.resolve(folder));
    fs.mkdirSync(parent, { recursive: true });
    temporary = fs.mkdtempSync(path.join(parent, '.unpacking-'));
    // A temporary folder is private, and the theme's should be like any other.
    const theme = path.join(temporary, 'theme');
    for (const file of files) {
      const target = path.join(theme, (current = file.name));
      fs.mkdirSync(path.dirname(target), { recursive: true });
      await pipeline(file.open(), fs.createWriteStream(target, { flags: 'wx' }));
    }
    current = undefined;
    fs.renameSync(theme, folder);
  } catch (error) {
    if (error instanceof PlanchetteError) throw error;
    throw new PlanchetteError({
      code: 'cannot-unpack',
      message: `${current ?? 'This zip'} cannot be unpacked: ${failureCause(error)}.`,
      hint: 'Unpack the zip yourself, and pass the folder.',
      file: zip,
    });
  } finally {
    if (temporary) fs.rmSync(temporary, { recursive: true, force: true });
  }
}
