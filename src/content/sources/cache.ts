import os from 'node:os';
import path from 'node:path';
import { stableId } from './rows/identity';

/** The folder in which one zip or live site keeps its files between runs. */
export function cacheFolder(cacheDir: string | undefined, kind: string, source: string): string {
  return path.resolve(cacheDir ?? defaultCacheDir(), kind, stableId(kind, source));
}

function defaultCacheDir(): string {
  const { env, platform } = process;
  const chosen = env.XDG_CACHE_HOME || (platform === 'win32' && env.LOCALAPPDATA);
  const usual = path.join(os.homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache');
  return path.join(chosen && path.isAbsolute(chosen) ? chosen : usual, 'planchette');
}
