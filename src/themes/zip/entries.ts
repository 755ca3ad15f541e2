import { PlanchetteError } from '../../diagnostics/diagnostic';
import { someOf } from '../../diagnostics/wording';
import { type ArchiveFile, refusedZip, withArchive } from '../../files/archive';

const MAX_FILES = 10_000;
const MAX_MEGABYTES = 500;
/** What archivers and tools add, and no page uses. */
const IGNORED = /(^|\/)(__MACOSX\/|node_modules\/|\.git\/|\.DS_Store$|\._[^/]*$)/;

/** Calls `use` with the theme's files, named from the theme's root. Throws if they are not safe. */
export function withThemeEntries<T>(
  zip: string,
  use: (files: ArchiveFile[]) => Promise<T>,
): Promise<T> {
  return withArchive(zip, (all, links) => {
    const link = links.find((name) => !IGNORED.test(name));
    if (link) throw refusedZip(zip, `its entry ${JSON.stringify(link)} is a symbolic link`);
    const kept = all.filter(({ name }) => !IGNORED.test(name));
    const root = rootOf(
      kept.map(({ name }) => name),
      zip,
    );
    const files = kept
      .filter(({ name }) => name.startsWith(root))
      .map((file) => ({ ...file, name: file.name.slice(root.length) }));
    checkSize(files, zip);
    checkNames(files, zip);
    return use(files);
  });
}

/** Empty, or the one top folder that holds templates. */
function rootOf(names: readonly string[], zip: string): string {
  if (names.some((name) => /^[^/]+\.hbs$/.test(name))) return '';
  const foldersOf = (pattern: RegExp): string[] => [
    ...new Set(names.flatMap((name) => pattern.exec(name)?.[1] ?? [])),
  ];
  const withIndex = foldersOf(/^([^/]+\/)index\.hbs$/);
  const tops = withIndex.length > 0 ? withIndex : foldersOf(/^(?!partials\/)([^/]+\/)[^/]+\.hbs$/);
  const [top, second] = tops;
  if (top && !second) return top;

  const [inner] = [...foldersOf(/^(.+\/)index\.hbs$/), ...foldersOf(/^(.+\.zip)$/i)];
  throw new PlanchetteError({
    code: 'not-a-theme',
    message: second
      ? `This zip holds several themes: ${someOf(tops)}.`
      : 'This zip is not a theme: it has no index.hbs at its top, or in one top folder.',
    hint: inner ? `Unpack it, and name ${inner}` : "Zip the theme's folder, or the files in it.",
    file: zip,
  });
}

function checkSize(files: readonly ArchiveFile[], zip: string): void {
  if (files.length > MAX_FILES) throw refusedZip(zip, `its theme has more than ${MAX_FILES} files`);
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_MEGABYTES * 2 ** 20) {
    throw refusedZip(zip, `it would unpack to more than ${MAX_MEGABYTES} MB`);
  }
}

/** Of two entries with one name, a person who lists the zip might look at the one that loses. */
function checkNames(files: readonly ArchiveFile[], zip: string): void {
  const seen = new Set<string>();
  for (const { name } of files) {
    const quoted = JSON.stringify(name);
    if (/\p{Cc}|(^|\/)\.{0,2}(\/|$)/u.test(name)) {
      throw refusedZip(zip, `its entry ${quoted} is not a file's name`);
    }
    if (seen.has(name)) throw refusedZip(zip, `it has ${quoted} twice`);
    seen.add(name);
  }
}
