import os from 'node:os';
import path from 'node:path';

/** Where Planchette keeps what it can make again, by the platform's convention. */
export function userCacheFolder(
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): string {
  const chosen = env.XDG_CACHE_HOME || (platform === 'win32' && env.LOCALAPPDATA);
  const usual = platform === 'darwin' ? ['Library', 'Caches'] : ['.cache'];
  const root = chosen && path.isAbsolute(chosen) ? chosen : path.join(homeFolder(), ...usual);
  return path.join(root, 'planchette');
}

/** For a user who has none it is the root, as in Docker: a cache there just cannot be written. */
function homeFolder(): string {
  try {
    return path.resolve(path.sep, os.homedir());
  } catch {
    return path.sep;
  }
}
