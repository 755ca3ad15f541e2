import zlib from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { lazyPackage } from '../util/lazy-package';

const yauzl = lazyPackage<typeof import('yauzl')>('yauzl');

export interface ArchiveFile {
  /** Relative, with `/` and no `..`. */
  readonly name: string;
  readonly size: number;
  readonly checksum: number;
  /** From its start. May be called more than once. */
  readonly open: () => AsyncIterable<Buffer>;
}

const MAX_ENTRIES = 250_000;
const ALWAYS_ALLOWED_BYTES = 100 * 2 ** 20;
/** Exports shrink some ten times, and images not at all. */
const MAX_COMPRESSION_RATIO = 100;

/** Calls `use` with a zip's regular files and the names of its links, after checking names and size. */
export async function withArchive<T>(
  file: string,
  use: (files: ArchiveFile[], links: string[]) => Promise<T>,
): Promise<T> {
  const zip = await yauzl()
    .openPromise(file, { autoClose: false })
    .catch((error: unknown) => Promise.reject(damaged(file, error)));
  try {
    const entries = await listArchive(zip, file);
    const files = entries.filter(isRegularFile).map((entry) => ({
      name: nameOf(entry),
      size: entry.uncompressedSize,
      checksum: entry.crc32,
      open: () => readEntry(zip, entry, file),
    }));
    return await use(files, entries.filter(isLink).map(nameOf));
  } finally {
    zip.close();
  }
}

async function listArchive(zip: ZipFile, file: string): Promise<Entry[]> {
  if (zip.entryCount > MAX_ENTRIES) {
    throw refusedZip(file, `it has more than ${MAX_ENTRIES} entries`);
  }
  const entries: Entry[] = [];
  try {
    // yauzl refuses absolute names and `..`, and stops an entry that outgrows its stated size.
    for await (const entry of zip.eachEntry()) entries.push(entry);
  } catch (error) {
    const name = /^(?:absolute|invalid relative) path: (.*)/s.exec(messageOf(error))?.[1];
    if (name === undefined) throw damaged(file, error);
    throw refusedZip(file, `its entry ${JSON.stringify(name)} leads outside its folder`);
  }
  const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (size > ALWAYS_ALLOWED_BYTES + MAX_COMPRESSION_RATIO * zip.fileSize) {
    throw refusedZip(file, `it would unpack to more than ${MAX_COMPRESSION_RATIO} times its size`);
  }
  if (entries.some((entry) => entry.isEncrypted())) throw refusedZip(file, 'it has a password');
  return entries;
}

function isLink(entry: Entry): boolean {
  return ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
}

function isRegularFile(entry: Entry): boolean {
  return !isLink(entry) && !entry.fileName.endsWith('/');
}

/** macOS and Info-ZIP write UTF-8 names without saying so, which yauzl reads as code page 437. */
function nameOf(entry: Entry): string {
  const utf8 = entry.fileNameRaw.toString().replaceAll('\\', '/');
  const usable = !utf8.includes('\uFFFD') && yauzl().validateFileName(utf8) === null;
  return (usable ? utf8 : entry.fileName).replace(/^(\.\/)+/, '');
}

async function* readEntry(zip: ZipFile, entry: Entry, file: string): AsyncGenerator<Buffer> {
  let checksum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = zlib.crc32(chunk as Buffer, checksum);
      yield chunk as Buffer;
    }
  } catch (error) {
    throw damaged(file, error);
  }
  if (checksum !== entry.crc32) throw damaged(file, `the checksum of ${entry.fileName} is wrong`);
}

function damaged(file: string, cause: unknown): PlanchetteError {
  const message = `This zip is damaged: ${messageOf(cause).replace(/\.(\s.*)?$/s, '')}.`;
  return new PlanchetteError({ code: 'bad-zip', message, hint: 'Download it again.', file });
}

export function refusedZip(file: string, reason: string): PlanchetteError {
  return new PlanchetteError({
    code: 'unsafe-zip',
    message: `This zip is not read, as ${reason}.`,
    hint: 'If you trust it, unpack it yourself and pass the folder.',
    file,
  });
}
