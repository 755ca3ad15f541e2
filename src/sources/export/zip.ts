import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { messageOf, PlanchetteError } from '../../diagnostics/diagnostic';
import { cacheFolder } from '../cache';
import { contentFolder, isUploadPath, NO_FILES } from '../content-folder';
import type { SourceResult } from '../result';
import { stableId } from '../rows/identity';
import type { LoadContext } from '../rows/load-context';
import { type ArchiveFile, withArchive } from './archive';
import { chooseExport, mayBeExport, uploadsNear } from './choose';
import { readExport } from './read';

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
    const records = await readExport(chosen, { ...context, file: path.join(file, chosen.name) });
    const uploads = uploadsOf(entries, path.posix.dirname(chosen.name));
    const home = cacheFolder(cacheDir, 'zips', file);
    const files = uploads.length ? contentFolder(await unpack(uploads, home, context)) : NO_FILES;
    return { records, files, watchPaths: [file] };
  });
}

/** Named by their path below `content/`. */
function uploadsOf(entries: readonly ArchiveFile[], exportFolder: string): ArchiveFile[] {
  for (const folder of uploadsNear(path.posix.basename(exportFolder))) {
    const prefix = `${path.posix.join(exportFolder, folder)}/`.replace(/^\.\/$/, '');
    const uploads = entries
      .filter((entry) => entry.name.startsWith(prefix))
      .map((entry) => ({ ...entry, name: entry.name.slice(prefix.length) }))
      .filter((entry) => isUploadPath(entry.name));
    if (uploads.length > 0) return uploads;
  }
  return [];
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
      message: `The files of this zip cannot be unpacked: ${messageOf(error)}.`,
      hint: 'Set XDG_CACHE_HOME to another folder, or unpack it yourself and pass the folder.',
      file: context.file,
    });
  }
  return folder;
}

function remove(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true });
}
