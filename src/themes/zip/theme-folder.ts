import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { unpackedNames } from '../../diagnostics/zip-path';
import { readStart, statOf } from '../../files/disk';
import { namesIn, realPath } from '../../files/folder';
import { unreadable } from '../../files/text';
import { userCacheFolder } from '../../files/user-cache';
import { withThemeEntries } from './entries';
import { writeEntries } from './unpack';

const ZIP_START = Buffer.from('PK\x03\x04', 'latin1');
/** A server that started before the zip was replaced still reads its assets from an older one. */
const VERSIONS_KEPT = 5;

/** By its name, or else by its first bytes: a download may have lost its extension. */
export function isZip(file: string): boolean {
  if (!statOf(file)?.isFile()) return false;
  try {
    return /\.zip$/i.test(file) || readStart(file, ZIP_START.length).equals(ZIP_START);
  } catch (error) {
    throw unreadable(file, 'theme', error);
  }
}

/** The folder to read a theme from: its own, or that in the cache to which its zip is unpacked. */
export async function themeFolder(theme: string, cache = userCacheFolder()): Promise<string> {
  if (!isZip(theme)) return theme;
  const zip = realPath(theme);
  const home = path.join(cache, 'themes', hashOf(zip).slice(0, 16));
  return withThemeEntries(theme, async (files) => {
    const listing = files.map(({ name, size, checksum }) => [name, size, checksum]);
    const names = unpackedNames(zip, hashOf(JSON.stringify(listing)));
    const folder = path.join(home, names.version, names.theme);
    if (fs.existsSync(folder)) return folder;
    await writeEntries(files, folder, theme).catch((error: unknown) => {
      // Another thread or run may have unpacked the same zip meanwhile.
      if (!fs.existsSync(folder)) throw error;
    });
    removeOldVersions(home, names.version);
    return folder;
  });
}

function removeOldVersions(home: string, current: string): void {
  const others = namesIn(home)
    .filter((name) => name !== current)
    .map((name) => path.join(home, name))
    .sort((a, b) => (statOf(b)?.mtimeMs ?? 0) - (statOf(a)?.mtimeMs ?? 0));
  for (const old of others.slice(VERSIONS_KEPT - 1)) {
    fs.rmSync(old, { recursive: true, force: true });
  }
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
