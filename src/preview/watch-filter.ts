import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/disk';
import { leavesByLink, realPath } from '../files/folder';

const IGNORED_PATH = /(^|[\\/])(node_modules([\\/]|$)|\.(?!well-known))/;
const EDITOR_TEMP_FILE =
  /(~|\.(sw[a-px]|tmp|bak|orig|crswap)|___jb_\w+___|(^|[\\/])(#[^\\/]*#|4913))$/i;

/** `root` is a real path, and `file` is below it. */
export function isNeverWatched(root: string, file: string): boolean {
  const relative = path.relative(root, file);
  if (IGNORED_PATH.test(relative) || EDITOR_TEMP_FILE.test(relative)) return true;
  return isLink(file) && (leavesByLink(root, file) || isFolderInLinkedFolder(file));
}

/** Links may lead in a circle, which chokidar would follow without end. */
function isFolderInLinkedFolder(file: string): boolean {
  const parent = path.dirname(file);
  return realPath(parent) !== parent && !!statOf(file)?.isDirectory();
}

function isLink(file: string): boolean {
  try {
    return fs.lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}
