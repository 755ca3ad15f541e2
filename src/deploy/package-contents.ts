import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { someOf } from '../diagnostics/wording';
import { fileInside, realPath } from '../files/folder';
import type { ThemeFiles } from '../themes/files/theme-files';
import { globMatcher } from '../util/glob';

export interface PackageContents {
  /** Sorted, with `/`. */
  readonly paths: readonly string[];
  /** The reason for each other file. A folder that is left out whole ends in `/`. */
  readonly leftOut: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

const EXCLUDED = 'excluded';
const BY_NAME: readonly [RegExp, string][] = [
  [/(^|\/)\./, 'hidden'],
  [/(^|\/)node_modules(\/|$)/, 'dependencies'],
  [
    /^(package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/,
    'lockfile',
  ],
  [/^((dist|build)\/)?[^/]*\.zip$/i, 'archive'],
  [/(^|\/)(Thumbs\.db|desktop\.ini|__MACOSX\/.*)$/i, 'system file'],
  // Ghost would serve these to anyone.
  [/^(?!assets\/).*\.(log|env|pem|key)$/is, 'log or key'],
  [/\\|^[a-z]:/i, 'a name that a zip cannot hold'],
];
/** The pages may well need such a file, so it is not left out in silence. */
const MAY_BE_NEEDED = /^(assets|partials|locales|\.well-known)(\/|$)|^[^/]*\.hbs$/;

/** The theme's own files, less those that Ghost has no use for. `out` is the zip to be written. */
export function packageContents(
  themeFolder: string,
  themeFiles: ThemeFiles,
  { exclude = [], out }: { readonly exclude?: readonly string[]; readonly out?: string },
): PackageContents {
  const folder = realPath(themeFolder);
  const { own, others } = themeFiles.sort();
  const ownPaths = new Set(own);
  const exclusions = exclude.map((glob) => ({ glob, matches: exclusion(glob) }));
  const outFile = out && realPath(out);

  const reasonFor = (name: string): string | undefined => {
    const reason = reasonByName(name) ?? others.get(name)?.owner;
    if (reason) return reason;
    if (exclusions.some(({ matches }) => matches(name))) return EXCLUDED;
    const file = ownPaths.has(name) ? fileInside(folder, name) : undefined;
    if (!file) return 'not a file inside the theme';
    if (file === outFile) return 'archive';
    const target = path.relative(folder, file).replaceAll(path.sep, '/');
    return reasonByName(target) && 'a link to a file that is left out';
  };

  const names = entriesOf(folder);
  const leftOut = new Map<string, string>();
  for (const name of names) {
    const reason = reasonFor(name);
    if (reason) leftOut.set(name, reason);
  }
  const unmatched = exclusions.filter(({ matches }) => !names.some(matches));
  return {
    paths: names.filter((name) => !leftOut.has(name)),
    leftOut,
    diagnostics: [
      ...surprises(leftOut, folder),
      ...unmatched.map(({ glob }): Diagnostic => ({
        ...{ code: 'unused-exclusion', severity: 'warning' },
        message: `No file matches --exclude ${glob}.`,
        hint: "Write it from the theme's folder, as in src or assets/**/*.map.",
      })),
    ],
  };
}

function reasonByName(name: string): string | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** As in .gitignore, a glob without a slash matches at any depth, and a folder takes its files along. */
function exclusion(given: string): (name: string) => boolean {
  const glob = given.replaceAll('\\', '/').replace(/\/+$/, '');
  const matches = globMatcher(glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`);
  return (name) =>
    name.split('/').some((_, at, parts) => matches(parts.slice(0, at + 1).join('/')));
}

/** Everything in the folder, without going into hidden folders, node_modules or links. */
function entriesOf(folder: string, prefix = ''): string[] {
  return fs
    .readdirSync(path.join(folder, prefix), { withFileTypes: true })
    .flatMap((entry) => {
      const name = prefix + entry.name;
      if (!entry.isDirectory()) return name;
      const isSkipped = entry.name.startsWith('.') || entry.name === 'node_modules';
      return isSkipped ? `${name}/` : entriesOf(folder, `${name}/`);
    })
    .sort();
}

function surprises(leftOut: ReadonlyMap<string, string>, folder: string): Diagnostic[] {
  const names = [...leftOut]
    .filter(([name, reason]) => {
      if (reason === EXCLUDED) return name.endsWith('.hbs');
      const isClutter = ['hidden', 'system file', 'dependencies'].includes(reason);
      return name === '.well-known/' || (!isClutter && MAY_BE_NEEDED.test(name));
    })
    .map(([name, reason]) => `${name} (${reason})`);
  if (names.length === 0) return [];
  const message = `Not in the package, though the site may need it: ${someOf(names)}.`;
  const hint = 'planchette package --list names every file that is left out.';
  return [{ code: 'not-packaged', severity: 'warning', message, hint, file: folder }];
}
