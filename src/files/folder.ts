import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** The real path of a regular file in a folder. Neither `..` nor a link leads out of it. */
export function fileInside(folder: string, relativePath: string): string | undefined {
  try {
    const candidate = path.join(folder, relativePath);
    if (!fs.statSync(candidate, { throwIfNoEntry: false })?.isFile()) return undefined;
    const file = fs.realpathSync.native(candidate);
    return isInside(fs.realpathSync.native(folder), file) ? file : undefined;
  } catch {
    // A name that the system refuses (too long, or holding a NUL) names no file.
    return undefined;
  }
}

/** Sorted paths, with `/`, of the files below a folder; hidden ones and node_modules left out. */
export function listFiles(folder: string): string[] {
  const walk = (prefix: string): string[] =>
    fs.readdirSync(path.join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      const name = prefix + entry.name;
      if (entry.isDirectory()) return walk(`${name}/`);
      return entry.isFile() || fileInside(folder, name) ? [name] : [];
    });
  return fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? walk('').sort() : [];
}

/** With every link resolved, as far as the path exists. */
export function realPath(file: string): string {
  const whole = path.resolve(file);
  try {
    return fs.realpathSync.native(whole);
  } catch {
    const parent = path.dirname(whole);
    return parent === whole ? whole : path.join(realPath(parent), path.basename(whole));
  }
}

/** Whether a path is written as one inside the folder, and a link takes it out. */
export function leavesByLink(folder: string, file: string): boolean {
  const real = realPath(folder);
  const seemsInside = isInside(folder, file) || isInside(real, file);
  return seemsInside && !isInside(real, realPath(file));
}

/** For a path that is about to be written, or compared with. */
export function refuseLinkOut(folder: string, file: string): void {
  if (!leavesByLink(folder, file)) return;
  throw new PlanchetteError({
    code: 'link-leaves-folder',
    message: `A link leads from here to ${realPath(file)}, outside ${path.resolve(folder)}. Nothing was changed.`,
    hint: 'Remove the link. If you mean that place, give its real path.',
    file,
  });
}

/** Empty if the path is not a folder, or cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}
