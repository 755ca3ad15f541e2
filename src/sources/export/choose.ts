import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { type LoadContext, warn } from '../rows/load-context';
import { type OpenBytes, utf8Chunks } from './utf8';

export interface Candidate {
  /** Its path in the folder or zip, with `/`. */
  readonly name: string;
  readonly open: OpenBytes;
}

const START_LENGTH = 4096;
const EXPORT_START =
  /^\s*\{\s*"db"\s*:|"exported_on"|"data"\s*:\s*\{\s*"(posts|users|tags|settings)\w*"\s*:/;

/** Folders of a backup whose JSON is never the export. */
export function isIgnoredFolder(name: string): boolean {
  return /^(\..*|__MACOSX|node_modules|themes|images|media|files|logs|versions|current)$/.test(
    name,
  );
}

export function mayBeExport(name: string): boolean {
  const folders = name.split('/');
  return /^[^.].*\.json$/i.test(folders.pop() ?? '') && !folders.some(isIgnoredFolder);
}

/** The export among a backup's JSON files. Ghost leaves one there at each upgrade: take the newest. */
export async function chooseExport<T extends Candidate>(
  candidates: readonly T[],
  context: LoadContext,
): Promise<T | undefined> {
  const exports: { candidate: T; time: number }[] = [];
  for (const candidate of candidates) {
    const start = await startOf(candidate);
    const time = Number(/"exported_on"\s*:\s*"?(\d{10,})/.exec(start)?.[1]);
    if (EXPORT_START.test(start)) exports.push({ candidate, time });
  }
  const [newest, next] = exports.sort((a, b) => b.time - a.time);
  if (!newest || !next) return newest?.candidate;

  const names = exports.map(({ candidate }) => candidate.name).join(', ');
  if (newest.time === next.time || exports.some(({ time }) => Number.isNaN(time))) {
    throw new PlanchetteError({
      code: 'several-exports',
      message: `This holds several exports, and none is clearly the newest: ${names}.`,
      hint: 'Pass the one JSON file that you mean.',
      file: context.file,
    });
  }
  const message = `This holds ${exports.length} exports, of which the newest is read: ${newest.candidate.name}.`;
  warn(context, 'several-exports', message, 'To read another, pass its JSON file.');
  return newest.candidate;
}

async function startOf({ name, open }: Candidate): Promise<string> {
  try {
    for await (const chunk of utf8Chunks(open, name))
      return chunk.toString('utf8', 0, START_LENGTH);
  } catch (error) {
    if (!(error instanceof PlanchetteError) || error.diagnostic.code !== 'bad-encoding')
      throw error;
  }
  return '';
}

/** Where `images/` may be, as seen from the export's own folder; the likeliest first. */
export function uploadsNear(folderName: string): string[] {
  if (folderName === 'data') return ['content', '..', '../content', '.'];
  // Ghost's WordPress plugin puts the export in `json/`.
  return folderName === 'json' ? ['content', '.', '../content'] : ['content', '.'];
}

/** The folders of a backup that may stand for `content/`: beside the export, or anywhere above it. */
export function contentPrefixes(exportName: string): string[] {
  const prefixes: string[] = [];
  for (let folder = exportName; folder !== '.';) {
    folder = path.posix.dirname(folder);
    const prefix = folder === '.' ? '' : `${folder}/`;
    prefixes.push(`${prefix}content/`);
    // Ghost keeps its own data there, so what lies beside the export is no upload.
    if (path.posix.basename(folder) !== 'data') prefixes.push(prefix);
  }
  return [...new Set(prefixes)];
}
