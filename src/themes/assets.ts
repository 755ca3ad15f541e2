import { createHash } from 'node:crypto';
import path from 'node:path';
import { fileInside } from '../files/folder';

// Outside assets/, these are a theme's sources, its routing and the content stored beside it.
const PRIVATE_FILE = /\.(md|json|lock|log|ya?ml|toml|zip|db|pem|key)$|(^|\/)(gulp|grunt)file\.js$/;
const NEVER_PUBLIC = /\.hbs$|(^|\/)(package\.json$|node_modules\/|planchette\.|\.(?!well-known\/))/;
const ALWAYS_PUBLIC = /^assets\/|(^|\/)(manifest|assetlinks)\.json$/;
const APPLE_ASSOCIATION = '.well-known/apple-app-site-association';

export function contentHash(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 10);
}

/** Whether Ghost would look for this path among the theme's files. It has no leading slash. */
export function isPublicThemePath(themePath: string): boolean {
  const name = themePath.toLowerCase();
  if (name === APPLE_ASSOCIATION) return true;
  if (!path.posix.extname(name) || NEVER_PUBLIC.test(name)) return false;
  return ALWAYS_PUBLIC.test(name) || !PRIVATE_FILE.test(name);
}

/** The real path of a file whose name is public. `folder` is a real path. */
export function locateByName(folder: string, themePath: string): string | undefined {
  if (!isPublicThemePath(themePath)) return undefined;
  const file = fileInside(folder, themePath);
  // A link must not give a public name to a private file.
  const realPath = file && path.relative(folder, file).replaceAll(path.sep, '/');
  return realPath && isPublicThemePath(realPath) ? file : undefined;
}

/** A theme's files with public names. `ThemeFiles` decides which of them visitors may fetch. */
export class ThemeAssets {
  /** `folder` is a real path. */
  constructor(private readonly folder: string) {}

  locate(themePath: string): string | undefined {
    return locateByName(this.folder, themePath);
  }
}
