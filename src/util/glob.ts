import picomatch from 'picomatch';

const OPTIONS = { dot: true, nobracket: true, noextglob: true, nonegate: true, windows: false };

/** `*` and `?` stay within one part of a path, `**` crosses parts, and `{a,b}` is either. */
export function globMatcher(glob: string): (path: string) => boolean {
  if (glob === '' || glob === '**') return (path) => glob === '**' || path === '';
  const pattern = glob
    // Addresses and file names may hold these, and picomatch would read them as a pattern's.
    .replace(/[()|+"\\]/g, '\\$&')
    // picomatch lets `**` cross parts only where it is a whole part.
    .replace(/(?<=[^/*])\*{2,}|\*{2,}(?=[^/*])/g, '{*,*/,*/**/*}');
  const matcher = picomatch.makeRe(pattern, OPTIONS);
  return (path) => matcher.test(path);
}
