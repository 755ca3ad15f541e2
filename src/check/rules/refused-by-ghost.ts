import fs from 'node:fs';
import path from 'node:path';
import { placeAtOffset } from '../../diagnostics/place';
import type { Theme } from '../../themes/theme';
import { defineRule, type RuleProblem } from '../rule';
import { calls, isBare } from '../tags';
import { removedData } from './removed-data';
import { unknownField } from './unknown-field';

export const refusedByGhost = defineRule({
  code: 'refused-by-ghost',
  severity: 'error',
  description:
    'Something that works here but makes Ghost refuse the theme: `{{#collection}}`, your own value named `image` or `cover`, `{{image}}` in a comment, UTF-16, or JSON with a byte-order mark. A symbolic link is a warning.',
  supersedes: [removedData, unknownField],
  checkTags:
    ({ site, map }) =>
    (tag, file) => {
      const { kind, name, args } = tag;
      if (calls(tag, 'collection') && args.length > 0 && map.validated.has(file)) {
        const message = "Ghost's validator does not know {{#collection}}, and refuses the theme.";
        return { message, hint: 'Use {{#get "posts"}}.' };
      }
      // Ghost's validator refuses these two as text, even where they are the theme's own names.
      if (kind !== 'inline' || (name !== 'image' && name !== 'cover') || !isBare(tag))
        return undefined;
      if (!map.isOwnName(file, tag) || site.renderer.helperNames.includes(name)) return undefined;
      const message = `Ghost takes {{${name}}} for a helper that it has removed, and refuses the theme.`;
      return { message, hint: 'Give the value another name.' };
    },
  checkTheme: ({ map: { theme } }) => [
    ...symbolicLinks(theme),
    ...unreadableEncodings(theme),
    ...tagsInComments(theme),
  ],
});

function symbolicLinks(theme: Theme): RuleProblem[] {
  return theme.paths
    .map((name) => path.join(theme.folder, name))
    .filter((file) => fs.lstatSync(file).isSymbolicLink())
    .map((file) => ({
      severity: 'warning',
      message: 'Ghost refuses a theme that holds a symbolic link.',
      hint: 'Put a copy of the file in its place, at least in the zip.',
      file,
    }));
}

function tagsInComments(theme: Theme): RuleProblem[] {
  return [...theme.files.values()].flatMap(({ file, source }) =>
    [...source.matchAll(/\{\{~?!--[^]*?--~?\}\}/g)].flatMap(({ 0: comment, index }) => {
      const found = /\{\{\s*(image|cover|pageUrl|#if (image|cover))\s*\}\}/.exec(comment);
      if (!found) return [];
      const message = `Ghost refuses a theme with ${found[0]}, even in a comment.`;
      const place = placeAtOffset(file, source, index + found.index);
      return { message, hint: 'Remove it.', ...place };
    }),
  );
}

function unreadableEncodings(theme: Theme): RuleProblem[] {
  return theme.paths
    .filter((name) => /\.hbs$|^package\.json$|^locales\/[^/]+\.json$/.test(name))
    .flatMap((name) => {
      const file = path.join(theme.folder, name);
      const isNotSavedYet = theme.overlay.has(file) && !fs.existsSync(file);
      if (isNotSavedYet || theme.templateInFile(file)?.loadError()) return [];
      const start = fs.readFileSync(file).toString('hex', 0, 3);
      const isUtf16 = /^(fffe|feff|00|..00)/.test(start);
      if (!isUtf16 && !(start === 'efbbbf' && name.endsWith('.json'))) return [];
      const cause = isUtf16 ? 'is UTF-16' : 'starts with a byte-order mark';
      const message = `This file ${cause}, which Ghost cannot read.`;
      return { message, hint: 'Save it as UTF-8 with no mark.', file };
    });
}
