import path from 'node:path';
import { lazyPackage } from '../util/lazy-package';
import type { SiteUrl } from '../content/site-url';
import { contentTypeOfFile } from '../render/content-type';

const mimeTypes = lazyPackage<typeof import('mime-types')>('mime-types');

export const INDEX = 'index.html';
/** Keeps GitHub Pages from running Jekyll, which drops names that begin with `_`. */
export const NO_JEKYLL = '.nojekyll';

const MAX_NAME_BYTES = 255;
const UNSAFE = /(^|\/)(\/|$|\.(?!well-known(\/|$)))|[\\\0]/;
const UNSAFE_ON_WINDOWS = /[<>:"|?*]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i;

/** Whether a path with `/` stays below a folder, is not hidden, and can be a file's name. */
export function isSafeName(file: string): boolean {
  return (
    (file === NO_JEKYLL || !UNSAFE.test(file)) &&
    !(process.platform === 'win32' && UNSAFE_ON_WINDOWS.test(file)) &&
    (file.length * 3 <= MAX_NAME_BYTES ||
      file.split('/').every((part) => Buffer.byteLength(part) <= MAX_NAME_BYTES))
  );
}

/** What a file host looks for: the path decoded, with no subdirectory and no leading slash. */
export function nameOf(pathname: string, url: SiteUrl): string | undefined {
  const name = url.pathOf(pathname)?.slice(1);
  if (!name?.includes('%')) return name;
  try {
    return /%2f/i.test(name) ? undefined : decodeURIComponent(name);
  } catch {
    return undefined;
  }
}

export function addressOf(file: string, url: SiteUrl): string {
  return url.to(`/${file.split('/').map(encodeURIComponent).join('/')}`);
}

/** The file that a host gives as a web page for this name. */
export function pageFile(name: string): string {
  if (name === '' || name.endsWith('/')) return name + INDEX;
  return /\.html?$/i.test(name) ? name : `${name}/${INDEX}`;
}

/** Hosts take a file's type from its extension: `feed.json/` is `feed.json`, `api/` is `api/index.json`. */
export function documentFile(name: string, type: string): string {
  const extension = extensionOf(type);
  const bare = name.slice(0, -1);
  const hasExtension =
    path.posix.extname(bare) && extensionOf(contentTypeOfFile(bare)) === extension;
  return hasExtension && extension !== 'html' ? bare : `${name}index.${extension}`;
}

export function extensionOf(type: string): string {
  const bare = type.replace(/;.*/s, '').trim().toLowerCase();
  if (bare === 'image/svg+xml') return 'svg';
  return /[/+](json|xml)$/.exec(bare)?.[1] ?? (mimeTypes().extension(bare) || 'txt');
}

/** `a` and `a/b`, for `a/b/c`. */
export function foldersOf(file: string): string[] {
  const folders: string[] = [];
  for (let end = file.indexOf('/'); end >= 0; end = file.indexOf('/', end + 1)) {
    folders.push(file.slice(0, end));
  }
  return folders;
}
