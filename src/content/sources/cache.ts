import os from 'node:os';
import path from 'node:path';
import { stableId } from './rows/identity';

/** The folder in which one zip or live site keeps its files between runs. */
export function cacheFolder(cacheDir: string | undefined, kind: string, source: string): string {
  return path.resolve(cacheDir ?? defaultCacheDir(), kind, stableId(kind, source));
}

function defaultCacheDir(): string {
  const { PLANCHETTE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const shared = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache');
  return PLANCHETTE_CACHE_DIR || path.join(shared, 'planchette');
}
