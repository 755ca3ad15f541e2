import path from 'node:path';
import { userCacheFolder } from '../files/user-cache';
import { stableId } from './rows/identity';

/** The place in the cache at which one zip, live site or build keeps what it needs between runs. */
export function cacheFolder(cacheDir: string | undefined, kind: string, source: string): string {
  return path.resolve(cacheDir ?? userCacheFolder(), kind, stableId(kind, source));
}
