import path from 'node:path';

/** A file that ships in our own package. `src` and `dist` lie at the same depth. */
export function packageFile(...parts: string[]): string {
  return path.join(__dirname, '..', '..', ...parts);
}
