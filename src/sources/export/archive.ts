import zlib from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { messageOf, PlanchetteError } from '../../diagnostics/diagnostic';
import type { OpenBytes } from './utf8';
import { lazyPackage } from '../../util/lazy-package';

const yauzl = lazyPackage<typeof import('yauzl')>('yauzl');

export interface ArchiveFile {
  /** Relative, with `/` and no `..`. */
  readonly name: string;
  readonly size: number;
  readonly checksum: number;
  readonly open: OpenBytes;
}

const MAX_ENTRIES = 250_000;
const ALWAYS_ALLOWED_BYTES = 100 * 2 ** 20;
/** Exports shrink some ten times, and images not at all. */
const MAX_COMPRESSION_RATIO = 100;

/** Calls `use` with the regular files of a zip, after checking their names and total size. */
export async function withArchive<T>(
  file: string,
  use: (files: ArchiveFile[]) => Promise<T>,
): Promise<T> {
  const zip = await yauzl()
    .openPromise(file, { autoClose: false })
    .catch((error: unknown) => Promise.reject(damaged(file, error)));
  try {
    return await use(await listArchive(zip, file));
  } finally {
    zip.close();
  }
}

async function listArchive(zip: ZipFile, file: string): Promise<ArchiveFile[]> {
  if (zip.entryCount > MAX_ENTRIES) {
    throw refused(file, `it has more than ${MAX_ENTRIES} entries`);
  }
  const entries: Entry[] = [];
  try {
    // yauzl refuses absolute names and `..`, and stops an entry that outgrows its stated size.
    for await (const entry of zip.eachEntry()) entries.push(entry);
  } catch (error) {
    const name = /^(?:absolute|invalid relative) path: (.*)/s.exec(messageOf(error))?.[1];
    if (name === undefined) throw damaged(file, error);
    throw refused(file, `its entry ${JSON.stringify(name)} leads outside its folder`);
  }
  const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (size > ALWAYS_ALLOWED_BYTES + MAX_COMPRESSION_RATIO * zip.fileSize) {
    throw refused(file, `it would unpack to more than ${MAX_COMPRESSION_RATIO} times its size`);
  }
  if (entries.some((entry) => entry.isEncrypted())) throw refused(file, 'it has a password');
  return entries.filter(isRegularFile).map((entry) => ({
    name: nameOf(entry),
    size: entry.uncompressedSize,
    checksum: entry.crc32,
    open: () => readEntry(zip, entry, file),
  }));
}

function isRegularFile(entry: Entry): boolean {
  const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
  return !isLink && !entry.fileName.endsWith('/');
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

function refused(file: string, reason: string): PlanchetteError {
  return new PlanchetteError({
    code: 'unsafe-zip',
    message: `This zip is not read, as ${reason}.`,
    hint: 'If you trust it, unpack it yourself and pass the folder.',
    file,
  });
}
