import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { BoundedCache, MB } from '../cache/bounded-cache';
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

/** The files of a theme that visitors may fetch. */
export class ThemeAssets {
  private readonly hashes = new BoundedCache<string | null>(MB);

  /** `folder` is a real path. */
  constructor(private readonly folder: string) {}

  locate(themePath: string): string | undefined {
    if (!isPublicThemePath(themePath)) return undefined;
    const file = fileInside(this.folder, themePath);
    // A link must not give a public name to a private file.
    const realPath = file && path.relative(this.folder, file).replaceAll(path.sep, '/');
    return realPath && isPublicThemePath(realPath) ? file : undefined;
  }

  /** Null when there is no such file. */
  hash(themePath: string): string | null {
    return this.hashes.remember(themePath, () => {
      const file = this.locate(themePath);
      return file ? contentHash(fs.readFileSync(file)) : null;
    });
  }
}
