import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { failureCause } from '../files/disk';
import { userCacheFolder } from '../files/user-cache';

/**
 * Holds the long texts of one load of a site, out of memory. It is a copy, so nothing that happens
 * to the source later can reach a page. It is plain data, so that other threads can read it too.
 */
export interface TextFile {
  descriptor?: number;
  writtenBytes: number;
  /** The bytes that follow the written ones. A small site never gets beyond them. */
  buffer: Uint8Array;
  bufferedBytes: number;
  /** Used again for each read. */
  lastRead: Uint8Array;
  /** Why nothing more can be written. */
  fault?: string;
}

const BUFFER_BYTES = 2 ** 20;

/** Requests may still be reading a site that has been replaced, so no one moment is safe to close at. */
const openFiles = new FinalizationRegistry<number>((descriptor) => fs.close(descriptor, () => {}));

export function createTextFile(): TextFile {
  return {
    writtenBytes: 0,
    buffer: new Uint8Array(0),
    bufferedBytes: 0,
    lastRead: new Uint8Array(0),
  };
}

/** Gives the position of the bytes, or undefined if the file takes no more. */
export function append(file: TextFile, bytes: Uint8Array): number | undefined {
  if (file.bufferedBytes + bytes.length > file.buffer.length) {
    if (!flush(file)) return undefined;
    if (bytes.length > file.buffer.length) {
      file.buffer = new Uint8Array(Math.max(BUFFER_BYTES, bytes.length));
    }
  }
  const position = file.writtenBytes + file.bufferedBytes;
  file.buffer.set(bytes, file.bufferedBytes);
  file.bufferedBytes += bytes.length;
  return position;
}

/** The bytes last only until the next read. */
export function readBytes(file: TextFile, position: number, length: number): Buffer {
  const { descriptor, writtenBytes, buffer } = file;
  if (descriptor === undefined || position >= writtenBytes) {
    return Buffer.from(buffer.buffer, buffer.byteOffset + position - writtenBytes, length);
  }
  if (file.lastRead.length < length) file.lastRead = new Uint8Array(2 * length);
  const bytes = Buffer.from(file.lastRead.buffer, 0, length);
  for (let done = 0; done < length;) {
    const count = fs.readSync(descriptor, bytes, done, length - done, position + done);
    if (count === 0) throw new Error("The temporary file of the posts' text was cut short");
    done += count;
  }
  return bytes;
}

function flush(file: TextFile): boolean {
  if (file.fault !== undefined) return false;
  if (file.bufferedBytes === 0) return true;
  try {
    file.descriptor ??= open(file);
    fs.writeFileSync(file.descriptor, file.buffer.subarray(0, file.bufferedBytes));
  } catch (error) {
    file.fault = failureCause(error);
    return false;
  }
  file.writtenBytes += file.bufferedBytes;
  file.bufferedBytes = 0;
  return true;
}

/** It holds drafts and gated text, so it loses its name while it is still empty. */
function open(file: TextFile): number {
  // Not in the system's temporary folder, which is often held in memory.
  const folder = userCacheFolder();
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const name = path.join(folder, `text-${randomUUID()}`);
  const descriptor = fs.openSync(name, 'wx+', 0o600);
  openFiles.register(file, descriptor);
  fs.unlinkSync(name);
  return descriptor;
}
