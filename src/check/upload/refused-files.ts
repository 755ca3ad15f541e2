import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { readStart } from '../../files/disk';
import type { Theme } from '../../themes/theme';
import { readLocale } from '../../themes/translator';
import type { RuleProblem } from '../rule';

/** Ghost's validator does not look at these, at any depth. */
const PASSED_OVER = new Set([
  ...['node_modules', 'bower_components', '.git', '.svn', '.DS_Store', 'Thumbs.db'],
  ...['.claude', 'CLAUDE.md', 'AGENTS.md'],
]);

export function refusedFiles(theme: Theme): RuleProblem[] {
  const links = linksIn(theme.folder).map((file) => ({
    message: 'Ghost refuses a theme that holds a symbolic link.',
    hint: 'Put a copy in its place, or leave it out of the zip.',
    file,
  }));
  return [...links, ...unreadableEncodings(theme), ...nestedLocaleErrors(theme)];
}

/** Also those that `Theme.paths` leaves out: hidden, broken, to a folder or to the outside. */
function linksIn(folder: string): string[] {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // What cannot be listed cannot be zipped either.
    return [];
  }
  return entries.flatMap((entry) => {
    if (PASSED_OVER.has(entry.name)) return [];
    const file = path.join(folder, entry.name);
    return entry.isSymbolicLink() ? file : entry.isDirectory() ? linksIn(file) : [];
  });
}

function unreadableEncodings(theme: Theme): RuleProblem[] {
  return theme.paths
    .filter((name) => /\.hbs$|^package\.json$|^locales\/.+\.json$/.test(name))
    .flatMap((name) => {
      const file = path.join(theme.folder, name);
      if (theme.templateInFile(file)?.loadError()) return [];
      const start = readStart(file, 3).toString('hex');
      const isUtf16 = /^(fffe|feff|00|..00)/.test(start);
      if (!isUtf16 && !(start === 'efbbbf' && name.endsWith('.json'))) return [];
      const cause = isUtf16 ? 'is UTF-16' : 'starts with a byte-order mark';
      const message = `This file ${cause}, which Ghost cannot read.`;
      return { message, hint: 'Save it as UTF-8 with no mark.', file };
    });
}

/** No page reads a file in a folder below `locales`, but Ghost's validator does. */
function nestedLocaleErrors(theme: Theme): RuleProblem[] {
  return theme.paths
    .filter((name) => /^locales\/.+\/.+\.json$/.test(name))
    .flatMap((name) => {
      try {
        readLocale(path.join(theme.folder, name), theme.overlay);
        return [];
      } catch (error) {
        if (!(error instanceof PlanchetteError)) throw error;
        const message = `${error.diagnostic.message} Ghost refuses the theme.`;
        return { ...error.diagnostic, message, hint: 'Correct it, or move it out of locales.' };
      }
    });
}
