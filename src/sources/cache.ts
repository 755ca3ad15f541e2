import path from 'node:path';
import { userCacheFolder } from '../files/user-cache';
import { stableId } from './rows/identity';

/** The folder in which one zip or live site keeps its files between runs. */
export function cacheFolder(cacheDir: string | undefined, kind: string, source: string): string {
  return path.resolve(cacheDir ?? userCacheFolder(), kind, stableId(kind, source));
}
