import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../diagnostics/diagnostic';
import { fieldsOf } from '../util/values';

const DISK_FAULTS = new Map<unknown, string>([
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'your disk quota is full'],
  ['EROFS', 'the disk is read-only'],
  ['EFBIG', 'the file is larger than the system allows'],
]);
/** What Git and file managers leave in a folder that looks empty to its user. */
const UNSEEN = /^(\.git|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** Says so, if the error is that of a disk that takes no more. */
export function diskFault(error: unknown): string | undefined {
  const { code, syscall, path: folder } = fieldsOf(error);
  // A recursive mkdir reports "no such file" for a folder that it could not make.
  const isHidden = code === 'ENOENT' && syscall === 'mkdir' && typeof folder === 'string';
  return DISK_FAULTS.get(isHidden ? faultAbove(path.resolve(folder)) : code);
}

/** The error code for writing in the nearest folder that exists. */
function faultAbove(folder: string): unknown {
  const parent = path.dirname(folder);
  if (parent !== folder && !statOf(parent)) return faultAbove(parent);
  try {
    fs.accessSync(parent, fs.constants.W_OK);
    const { blocks, bavail, files, ffree } = fs.statfsSync(parent);
    return (blocks > 0 && bavail === 0) || (files > 0 && ffree === 0) ? 'ENOSPC' : undefined;
  } catch (error) {
    return fieldsOf(error).code;
  }
}

/** Why a file operation failed, in words and without the system's code or the path. */
export function failureCause(error: unknown): string {
  const message = messageOf(error);
  return diskFault(error) ?? /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** The sorted names that keep a folder from being empty. */
export function contentsOf(folder: string): string[] {
  return fs
    .readdirSync(folder)
    .filter((name) => !UNSEEN.test(name))
    .sort();
}

/** Undefined on any error, not only for a missing file. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}

/** Changes whenever the file does, even if its modification time is put back. */
export function fileStamp({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

export function readStart(file: string, length: number): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(Math.min(length, fs.fstatSync(descriptor).size));
    return bytes.subarray(0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A reader, or a run after an interrupted one, finds the old file or the new, never half of either. */
export function writeFileAtomic(file: string, data: string | Buffer, folderMode?: number): void {
  fs.mkdirSync(path.dirname(file), { recursive: true, mode: folderMode });
  viaTemporaryFile(file, (temporary) => fs.writeFileSync(temporary, data));
}

/** As `writeFileAtomic`, for a file of the user's, which keeps its permissions and its owner. */
export function replaceFile(file: string, data: Buffer): void {
  const { mode, uid, gid } = fs.statSync(file);
  // A rename would succeed even so.
  if (!(mode & 0o222)) throw new Error('it is read-only');
  viaTemporaryFile(file, (temporary) => {
    fs.writeFileSync(temporary, data);
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    fs.chmodSync(temporary, mode);
  });
}

function viaTemporaryFile(file: string, write: (temporary: string) => void): void {
  const temporary = path.join(path.dirname(file), `.planchette-${randomUUID()}.tmp`);
  try {
    write(temporary);
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
