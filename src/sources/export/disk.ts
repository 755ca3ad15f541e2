import fs from 'node:fs';
import path from 'node:path';
import { unreadable } from '../../files/text';
import { contentFolder, PUBLIC_FOLDERS } from '../content-folder';
import type { LoadContext } from '../rows/load-context';
import type { SourceResult } from '../result';
import { chooseExport, isIgnoredFolder, mayBeExport, uploadsNear } from './choose';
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
  const bytes = { open: opener(file), size: fs.statSync(file).size };
  const records = await readExport(bytes, { ...context, file });
  const home = path.dirname(file);
  const uploads = uploadsNear(path.basename(home))
    .map((folder) => path.join(home, folder))
    .find((folder) => PUBLIC_FOLDERS.some((name) => fs.existsSync(path.join(folder, name))));
  const files = contentFolder(uploads ?? path.join(home, 'content'));
  return { records, files, watchPaths: [file] };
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
