import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { RoutingFiles } from '../../content/records';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { failureCause } from '../../files/disk';
import { cacheFolder } from '../cache';
import { contentFolder, NO_FILES } from '../content-folder';
import type { SourceResult } from '../result';
import { stableId } from '../rows/identity';
import type { LoadContext } from '../rows/load-context';
import { type ArchiveFile, withArchive } from '../../files/archive';
import { findRouting, noteMissingUploads } from './backup';
import { chooseExport, contentPrefixes, mayBeExport } from './choose';
import { readExport } from './read';
import { zipUploads } from './zip-uploads';

/** The export is read from within the zip, so its secrets never reach the disk; uploads are unpacked. */
export function loadZip(context: LoadContext, cacheDir?: string): Promise<SourceResult> {
  const { file } = context;
  return withArchive(file, async (entries) => {
    const candidates = entries.filter((entry) => mayBeExport(entry.name));
    const chosen = await chooseExport(candidates, context);
    if (!chosen) {
      throw new PlanchetteError({
        code: 'not-an-export',
        message: 'This zip holds no Ghost export.',
        hint: 'Pass a zip with the JSON file that Ghost exports; unpack a zip of Markdown first.',
        file,
      });
    }
    const read = await readExport(chosen.open, { ...context, file: path.join(file, chosen.name) });
    const prefixes = contentPrefixes(chosen.name);
    const others = entries.filter((entry) => entry !== chosen);
    const { uploads, records } = zipUploads(others, prefixes, read, context);
    noteMissingUploads(records, uploads.length > 0, context);
    const { routes, redirects } = findRouting((name) => {
      const found = prefixes.map((prefix) => others.find((each) => each.name === prefix + name));
      const entry = found.find(Boolean);
      return entry && { ...entry, name, shownAs: path.join(file, entry.name) };
    }, true);
    const wanted = [...uploads, ...[routes, redirects].filter((each) => each !== undefined)];
    if (wanted.length === 0) return { records, files: NO_FILES, watchPaths: [file] };

    const folder = await unpack(wanted, cacheFolder(cacheDir, 'zips', file), context);
    const unpacked = (entry: typeof routes): RoutingFiles['routes'] =>
      entry && { file: path.join(folder, entry.name), name: entry.shownAs };
    const routing = { routes: unpacked(routes), redirects: unpacked(redirects) };
    return { records, files: contentFolder(folder), routing, watchPaths: [file] };
  });
}

/** A folder appears under its final name only when whole, and replaces those of earlier versions. */
async function unpack(uploads: ArchiveFile[], home: string, context: LoadContext): Promise<string> {
  const listing = uploads.map(({ name, size, checksum }) => [name, size, checksum]);
  const version = `v1-${stableId('uploads', JSON.stringify(listing))}`;
  const folder = path.join(home, version);
  if (fs.existsSync(folder)) return folder;

  context.progress(`Unpacking ${uploads.length} files`);
  let temporary: string | undefined;
  try {
    fs.mkdirSync(home, { recursive: true, mode: 0o700 });
    const { bavail, bsize } = fs.statfsSync(home);
    const size = uploads.reduce((sum, upload) => sum + upload.size, 0);
    if (size > bavail * bsize) throw new Error('the disk has too little room');
    temporary = fs.mkdtempSync(path.join(home, 'unpacking-'));
    for (const upload of uploads) {
      const target = path.join(temporary, upload.name);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      await pipeline(upload.open(), fs.createWriteStream(target));
    }
    fs.renameSync(temporary, folder);
    for (const name of fs.readdirSync(home)) {
      if (name.startsWith('v1-') && name !== version) remove(path.join(home, name));
    }
  } catch (error) {
    if (temporary) remove(temporary);
    // Another run may have unpacked the same zip meanwhile.
    if (fs.existsSync(folder)) return folder;
    if (error instanceof PlanchetteError) throw error;
    throw new PlanchetteError({
      code: 'cannot-unpack',
      message: `The files of this zip cannot be unpacked: ${failureCause(error)}.`,
      hint: 'Set XDG_CACHE_HOME to another folder, or unpack it yourself and pass the folder.',
      file: context.file,
    });
  }
  return folder;
}

function remove(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true });
}
