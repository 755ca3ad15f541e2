import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { placeAtOffset } from '../../diagnostics/place';
import { isInside } from '../../files/folder';
import { GHOST_HELPERS } from '../../helpers/all';
import { RELEVANCE } from '../../query/table';
import type { SiteState } from '../../site/site-state';
import type { Theme } from '../../themes/theme';
import { calls, textOf } from '../tags';
import { error, note, type TagRule, warning } from './rule';

export const GHOST_HELPER_NAMES: readonly string[] = [
  ...['if', 'unless', 'each', 'with', 'lookup', 'log', 'block', 'contentFor'],
  ...GHOST_HELPERS.map(({ name }) => name),
  // For private.hbs, which only Ghost renders.
  'input_password',
];

/** On Ghost these give a placeholder, which is filled in when the page is otherwise done. */
const LATE = /^(total_members|total_paid_members|content_api_key|comments|recommendations)$/;
const READS_ITS_VALUE = /^(if|unless|match|plural|split|encode)$/;

export const pluginHelpers: TagRule = ({ site }) => {
  const added = site.renderer.helperNames.filter((name) => !GHOST_HELPER_NAMES.includes(name));
  return (tag) => {
    const name = added.find((each) => calls(tag, each));
    if (name === undefined) return undefined;
    const message = `{{${name}}} comes from a plugin, and Ghost does not have it.`;
    return warning('plugin-helper', message, 'Remove it before the theme goes to Ghost.');
  };
};

export const onlyHere: TagRule = () => (tag) => {
  if (calls(tag, 'get') && textOf(tag.hash.get('order')) === RELEVANCE) {
    const message = `Ghost has no order="${RELEVANCE}", and ignores it.`;
    return warning('relevance-order', message, 'For Ghost, use order="published_at desc".');
  }
  const { name = '', passedTo = '' } = tag;
  if (tag.kind !== 'nested' || !LATE.test(name) || !READS_ITS_VALUE.test(passedTo)) return;
  const message = `On Ghost, {{${passedTo}}} gets a placeholder from (${name}), not its value.`;
  return warning('late-value', message, `Print {{${name}}} by itself.`);
};

export const refusedTags: TagRule =
  ({ map }) =>
  (tag, file) => {
    const { kind, name, args } = tag;
    if (kind === 'block' && (name === 'if' || name === 'unless') && args.length !== 1) {
      const message = `{{#${name}}} takes exactly one value.`;
      return error('bad-argument', message, 'To compare two values, use {{#match a b}}.');
    }
    if (!map.validated.has(file)) return undefined;
    if (kind === 'partial' && name === undefined) {
      const message = 'Ghost refuses a theme that computes the name of a partial in this form.';
      const hint = 'Use the block form: {{#> (…)}}what to show if it is missing{{/undefined}}.';
      return error('dynamic-partial', message, hint);
    }
    if (!calls(tag, 'collection') || args.length === 0) return undefined;
    const message = "Ghost's validator does not know {{#collection}}, and refuses the theme.";
    return error('refused-by-ghost', message, 'Use {{#get "posts"}}.');
  };

/** What we read or forgive, and Ghost does not. */
export function filesNotForGhost(site: SiteState): Diagnostic[] {
  const { theme, routes, redirects } = site.parts;
  const inTheme = (name: string): string => path.join(theme.folder, name);
  const required = ['index', 'post']
    .filter((name) => !theme.template(name))
    .map((name) => ({
      ...error('missing-template', `Ghost refuses a theme without ${name}.hbs.`, 'Create it.'),
      file: inTheme(`${name}.hbs`),
    }));
  const links = theme.paths
    .map(inTheme)
    .filter((file) => fs.lstatSync(file).isSymbolicLink())
    .map((file) => ({
      ...warning(
        'refused-by-ghost',
        'Ghost refuses a theme that holds a symbolic link.',
        'Put a copy of the file in its place, at least in the zip.',
      ),
      file,
    }));
  const uploads = [routes.file, redirects.file]
    .filter((file) => file !== undefined && isInside(theme.folder, fs.realpathSync(file)))
    .map((file) => ({
      ...note(
        'upload-separately',
        'Ghost does not read this file from the theme.',
        "Upload it in Ghost's settings, under Labs.",
      ),
      file,
    }));
  return [...required, ...links, ...uploads, ...encodings(theme), ...inComments(theme)];
}

function inComments(theme: Theme): Diagnostic[] {
  return [...theme.files.values()].flatMap(({ file, source }) =>
    [...source.matchAll(/\{\{~?!--[^]*?--~?\}\}/g)].flatMap(({ 0: comment, index }) => {
      const found = /\{\{\s*(image|cover|pageUrl|#if (image|cover))\s*\}\}/.exec(comment);
      if (!found) return [];
      const message = `Ghost refuses a theme with ${found[0]}, even in a comment.`;
      const place = placeAtOffset(file, source, index + found.index);
      return { ...error('refused-by-ghost', message, 'Remove it.'), ...place };
    }),
  );
}

function encodings(theme: Theme): Diagnostic[] {
  return theme.paths
    .filter((name) => /\.hbs$|^package\.json$|^locales\/[^/]+\.json$/.test(name))
    .flatMap((name) => {
      const file = path.join(theme.folder, name);
      if (theme.templateInFile(file)?.loadError()) return [];
      const start = fs.readFileSync(file).toString('hex', 0, 3);
      const isUtf16 = /^(fffe|feff|00|..00)/.test(start);
      if (!isUtf16 && !(start === 'efbbbf' && name.endsWith('.json'))) return [];
      const cause = isUtf16 ? 'is UTF-16' : 'starts with a byte-order mark';
      const message = `This file ${cause}, which Ghost cannot read.`;
      return { ...error('refused-by-ghost', message, 'Save it as UTF-8 with no mark.'), file };
    });
}
