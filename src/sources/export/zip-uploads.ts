import { type ContentRecords, SITE_URL_MARK } from '../../content/records';
import { someOf } from '../../diagnostics/wording';
import { isUploadPath } from '../content-folder';
import { type LoadContext, warn } from '../rows/load-context';
import { mapAddresses } from './addresses';
import type { ArchiveFile } from '../../files/archive';

const IMAGE = /\.(jpe?g|gif|png|svgz?|ico|webp|avif)$/i;
const MEDIA = /\.(mp4|webm|ogv|mp3|wav|ogg|m4a)$/i;
/** A backup's own data is never an upload, whatever a post links to. */
const PRIVATE = /^(data|logs|settings)\/|^[^/]*\.(json|csv|ya?ml|db|sql)$/i;

/**
 * The uploads of a zip, named by their path below `content/`. Those in `images/`, `media/` and
 * `files/` are all taken. Ghost's importer takes files from any other folder too, and points the
 * content at them; here only those that the content names, so that a stray file stays private.
 *
 * `prefixes` are the folders that may stand for `content/`, the likeliest first.
 */
export function zipUploads(
  entries: readonly ArchiveFile[],
  prefixes: readonly string[],
  given: ContentRecords,
  context: LoadContext,
): { uploads: ArchiveFile[]; records: ContentRecords } {
  const below = entries.flatMap((entry) => {
    const prefix = longestPrefix(entry.name, prefixes);
    if (prefix === undefined) return [];
    return { entry, path: entry.name.slice(prefix.length), rank: prefixes.indexOf(prefix) };
  });
  const uploads = new Map<string, ArchiveFile>();
  const byAddress = new Map<string, { upload: string; entry: ArchiveFile }>();
  const passedOver = new Set<string>();
  const take = (upload: string, entry: ArchiveFile): void => {
    const taken = uploads.get(upload);
    if (!taken) uploads.set(upload, entry);
    else if (taken.checksum !== entry.checksum) passedOver.add(`${entry.name} for ${taken.name}`);
  };
  for (const { entry, path: name } of below.sort((a, b) => a.rank - b.rank)) {
    const upload = isUploadPath(name) ? name : `${folderFor(name)}/${name}`;
    if (!isUploadPath(upload) || PRIVATE.test(name)) continue;
    if (upload === name) take(upload, entry);
    for (const address of [name, `content/${name}`, `content/${upload}`, entry.name]) {
      if (!byAddress.has(address)) byAddress.set(address, { upload, entry });
    }
  }

  const records = mapAddresses(given, (address) => {
    const name = decoded(/^(?:__GHOST_URL__|\.)?\/?([^?#]*)/.exec(address)?.[1] ?? '');
    const found = byAddress.get(name.replace(/(?<=^content\/images\/)size\/[^/]+\//, ''));
    if (!found) return address;
    take(found.upload, found.entry);
    if (/^(\/|__GHOST_URL__)/.test(address) && /^content\/(images|media|files)\//.test(name)) {
      return address;
    }
    const encoded = found.upload.split('/').map(encodeSegment).join('/');
    return `${SITE_URL_MARK}/content/${encoded}${/[?#].*/s.exec(address)?.[0] ?? ''}`;
  });
  if (passedOver.size > 0) {
    const message = `Some files of this zip would have one address, so these are passed over: ${someOf([...passedOver])}.`;
    warn(context, 'several-uploads', message, 'Keep one of each.');
  }
  return { uploads: [...uploads].map(([name, entry]) => ({ ...entry, name })), records };
}

function longestPrefix(name: string, prefixes: readonly string[]): string | undefined {
  return prefixes.filter((each) => name.startsWith(each)).sort((a, b) => b.length - a.length)[0];
}

function folderFor(name: string): string {
  if (IMAGE.test(name)) return 'images';
  return MEDIA.test(name) ? 'media' : 'files';
}

/** Also safe between single quotes, and in `url()`. */
function encodeSegment(segment: string): string {
  return encodeURIComponent(segment).replace(
    /['()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
