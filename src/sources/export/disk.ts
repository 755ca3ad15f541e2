import fs from 'node:fs';
import path from 'node:path';
import { displayPath } from '../../diagnostics/format';
import { fileInside } from '../../files/folder';
import { unreadable } from '../../files/text';
import { contentFolder, PUBLIC_FOLDERS } from '../content-folder';
import { type LoadContext, warn } from '../rows/load-context';
import type { SourceResult } from '../result';
import { findRouting, noteMissingUploads } from './backup';
import { chooseExport, contentPrefixes, isIgnoredFolder, mayBeExport, uploadsNear } from './choose';
import { readExport } from './read';
import type { OpenBytes } from './utf8';

const CHUNK_SIZE = 2 ** 19;
/** A backup's export may lie as deep as `site/content/data/`. */
const MAX_FOLDER_DEPTH = 3;

function opener(file: string): OpenBytes {
  return async function* () {
    try {
      yield* fs.createReadStream(file, { highWaterMark: CHUNK_SIZE });
    } catch (error) {
      throw unreadable(file, 'export', error);
    }
  };
}

export async function loadExportFile(file: string, context: LoadContext): Promise<SourceResult> {
  const records = await readExport(opener(file), { ...context, file });
  const homes = contentFoldersFor(file, context.file);
  const [uploads, ...others] = homes.filter((folder) =>
    PUBLIC_FOLDERS.some((name) => fs.existsSync(path.join(folder, name))),
  );
  if (uploads && others.length > 0) {
    const message = `Uploads are read from ${displayPath(uploads)}, and not from ${others.map(displayPath).join(' or ')}.`;
    warn(context, 'several-uploads', message, 'Keep them all in the first folder.');
  }
  noteMissingUploads(records, uploads !== undefined, context);
  const routing = findRouting((name) => {
    const folder = homes.find((each) => fileInside(each, name));
    return folder ? { file: path.join(folder, name), name: path.join(folder, name) } : undefined;
  }, context.file !== file);
  const files = contentFolder(uploads ?? path.join(path.dirname(file), 'content'));
  const watched = Object.values(routing).flatMap((each) => each?.file ?? []);
  return { records, files, routing, watchPaths: [file, ...watched] };
}

/** What may stand for `content/`: near the export, or above it within the `source` that was given. */
function contentFoldersFor(file: string, source: string): string[] {
  const home = path.dirname(file);
  const near = uploadsNear(path.basename(home)).map((folder) => path.join(home, folder));
  const name = path.relative(source, file).replaceAll(path.sep, '/');
  const above = name ? contentPrefixes(name).map((prefix) => path.resolve(source, prefix)) : [];
  return [...new Set([...near, ...above])];
}

/** The export in an unpacked backup or a Ghost installation, if there is one. */
export async function findExport(
  folder: string,
  context: LoadContext,
): Promise<string | undefined> {
  const walk = (prefix: string, depth: number): string[] =>
    fs.readdirSync(path.join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
      const name = prefix + entry.name;
      if (!entry.isDirectory()) return entry.isFile() && mayBeExport(name) ? [name] : [];
      return depth < MAX_FOLDER_DEPTH && !isIgnoredFolder(entry.name)
        ? walk(`${name}/`, depth + 1)
        : [];
    });
  const candidates = walk('', 0).map((name) => ({ name, open: opener(path.join(folder, name)) }));
  const chosen = await chooseExport(candidates, context);
  return chosen && path.join(folder, chosen.name);
}
