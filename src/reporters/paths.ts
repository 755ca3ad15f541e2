import path from 'node:path';
import { zipPath } from '../diagnostics/zip-path';
import { isInside } from '../files/folder';

/** With forward slashes, and relative if the file is below `root`. */
export function portablePath(file: string, root = process.cwd()): string {
  const whole = path.resolve(zipPath(file));
  const shown = isInside(root, whole) ? path.relative(root, whole) || '.' : whole;
  return shown.replaceAll(path.sep, '/');
}
