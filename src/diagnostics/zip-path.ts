import path from 'node:path';

/**
 * A theme's zip is unpacked at `CACHE/unpacked-zip-VERSION/THE/ZIP'S/OWN/PATH.zip`. So any message
 * can name a file as `dawn.zip/post.hbs`, with nothing but its path to go by.
 */
const UNPACKED = /^.*[\\/]unpacked-zip-[0-9a-f]{16}[\\/]([^\\/]+)(.*)$/s;
const POSIX_ROOT = 'root';

/** Where to unpack one version of a zip, and the theme's folder below that. `zip` is absolute. */
export function unpackedNames(zip: string, hash: string): { version: string; theme: string } {
  const { root } = path.parse(zip);
  const drive = root === '/' ? POSIX_ROOT : encodeURIComponent(root);
  return {
    version: `unpacked-zip-${hash.slice(0, 16)}`,
    theme: path.join(drive, zip.slice(root.length)),
  };
}

/** A file of an unpacked theme as a path through its zip. Any other file stays as it is. */
export function zipPath(file: string): string {
  const [, drive, rest = ''] = UNPACKED.exec(file) ?? [];
  if (drive === undefined) return file;
  return path.join(drive === POSIX_ROOT ? '/' : decodeURIComponent(drive), rest);
}

export function withZipPath<Found extends { readonly file?: string }>(found: Found): Found {
  return found.file ? { ...found, file: zipPath(found.file) } : found;
}
