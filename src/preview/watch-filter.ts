import fs from 'node:fs';
import path from 'node:path';
import { leavesByLink } from '../files/folder';

const IGNORED_PATH = /(^|[\\/])(node_modules([\\/]|$)|\.(?!well-known))/;
const EDITOR_TEMP_FILE =
  /(~|\.(sw[a-px]|tmp|bak|orig|crswap)|___jb_\w+___|(^|[\\/])(#[^\\/]*#|4913))$/i;

/** Whether a file under `root` is one that no site is made of. */
export function isNeverWatched(root: string, file: string): boolean {
  const relative = path.relative(root, file);
  return IGNORED_PATH.test(relative) || EDITOR_TEMP_FILE.test(relative) || isLinkOut(root, file);
}

function isLinkOut(root: string, file: string): boolean {
  try {
    return fs.lstatSync(file).isSymbolicLink() && leavesByLink(root, file);
  } catch {
    return false;
  }
}
