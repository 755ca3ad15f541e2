import fs from 'node:fs';
import path from 'node:path';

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
