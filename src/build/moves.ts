import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { foldersOf } from './file-names';
import { entryAt } from './staging-folder';

export interface Moves {
  /** Stale files where a folder must go, or in a folder where a file must go. */
  readonly blocking: readonly string[];
  /** Files, and new folders whole. What a page needs comes before the page. */
  readonly moves: readonly string[];
}

/** Changes nothing, and throws if a move would replace, or pass through, what is not ours. */
export function planMoves(
  out: string,
  changed: readonly string[],
  listed: ReadonlySet<string>,
  stale: ReadonlySet<string>,
): Moves {
  const blocking: string[] = [];
  const [added, replaced] = [new Set<string>(), new Set<string>()];
  const existing = new Set<string>();
  const isListed = sameFileFinder(out, listed);
  const clear = (name: string): void => {
    if (entryAt(path.join(out, name))?.isDirectory()) {
      return fs.readdirSync(path.join(out, name)).forEach((each) => clear(`${name}/${each}`));
    }
    if (!stale.has(name)) throw foreignFile(path.join(out, name));
    blocking.push(name);
  };
  const isNewFolder = (folder: string): boolean => {
    if (added.has(folder) || existing.has(folder)) return added.has(folder);
    const stats = entryAt(path.join(out, folder));
    if (stats && !stats.isDirectory()) clear(folder);
    (stats?.isDirectory() ? existing : added).add(folder);
    return added.has(folder);
  };

  const isPage = (file: string): boolean => file.endsWith('.html');
  for (const file of [...changed.filter((each) => !isPage(each)), ...changed.filter(isPage)]) {
    if (foldersOf(file).some(isNewFolder)) continue;
    const stats = entryAt(path.join(out, file));
    if (stats?.isDirectory()) {
      clear(file);
      blocking.push(`${file}/`);
    } else if (stats && !isListed(file)) throw foreignFile(path.join(out, file));
    (stats ? replaced : added).add(file);
  }
  return { blocking, moves: [...added, ...replaced] };
}

/** Returns how many files were removed. A name that ends in `/` is a folder with no file left in it. */
export function removeFiles(
  out: string,
  names: readonly string[],
  kept: ReadonlySet<string>,
): number {
  if (names.length === 0) return 0;
  const isKept = sameFileFinder(out, kept);
  const isFolder = (name: string): boolean => !!entryAt(path.join(out, name))?.isDirectory();
  let removed = 0;
  for (const name of names) {
    const folders = foldersOf(name);
    // Below a link, the file would be somebody else's.
    if (!folders.every(isFolder)) continue;
    if (name.endsWith('/')) {
      fs.rmSync(path.join(out, name), { recursive: true });
    } else if (entryAt(path.join(out, name)) && !isFolder(name) && !isKept(name)) {
      fs.unlinkSync(path.join(out, name));
      removed++;
    }
  }
  return removed;
}

/** Innermost first, and only those that are empty. */
export function removeEmptyFolders(out: string, files: readonly string[]): void {
  const isFolder = (name: string): boolean => !!entryAt(path.join(out, name))?.isDirectory();
  for (const folder of [...new Set(files.flatMap(foldersOf))].sort().reverse()) {
    const isOwn = foldersOf(`${folder}/`).every(isFolder);
    if (isOwn && fs.readdirSync(path.join(out, folder)).length === 0) {
      fs.rmdirSync(path.join(out, folder));
    }
  }
}

/** Where the file system ignores letter case, `Logo.png` and `logo.png` are one file. */
function sameFileFinder(out: string, names: ReadonlySet<string>): (name: string) => boolean {
  const fold = (name: string): string => name.normalize().toLowerCase();
  const folded = new Map([...names].map((name) => [fold(name), name]));
  const inode = (name: string): number | undefined => entryAt(path.join(out, name))?.ino;
  return (name) => {
    if (names.has(name)) return true;
    const other = folded.get(fold(name));
    return other !== undefined && inode(other) === inode(name);
  };
}

function foreignFile(file: string): PlanchetteError {
  return new PlanchetteError({
    code: 'foreign-output',
    message: 'The build needs this name, but no build made what is there. Nothing was changed.',
    hint: 'Move it out of the output folder.',
    file,
  });
}
