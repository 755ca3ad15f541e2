import path from 'node:path';
import type { Place, Problem } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { placeAtOffset } from '../diagnostics/place';
import { someOf } from '../diagnostics/wording';
import { buildCommandOf } from './build-command';
import type { Theme } from './theme';

/** A theme whose styles or scripts have yet to be made from their sources. */
export interface UnbuiltTheme {
  /** What to type in the theme's folder. Undefined if the theme does not say how it is built. */
  readonly command: string | undefined;
  /** The one finding, at the first tag that links to a missing file. */
  readonly problem: Problem & { readonly hint: string };
  /** Whether a file that is missing, given by its path in the theme, is one that the build makes. */
  explains(themePath: string): boolean;
}

const COMMENT = /\{\{~?!(?:--[^]*?--~?|[^]*?)\}\}/g;
const BUNDLE_TAG = /[{(~]\s*asset\s+["']\/?([^"'?#]+\.(?:css|m?js))(?:[?#][^"']*)?["']([^})]*)/g;
const OUTPUT_FOLDER = /^.*?\/(?:built|build|dist|compiled|bundles?)\//;
const MINIFIED = /\.min\.\w+$/;

/** Undefined for a theme that is built, or needs no build. One wrong name does not make it unbuilt. */
export function unbuiltTheme(theme: Theme): UnbuiltTheme | undefined {
  const linked = linkedBundles(theme);
  const absent = [...linked.keys()].filter((file) => !theme.assets.locate(file));
  if (absent.length === 0) return undefined;

  const command = buildCommandOf(theme);
  const hasNoOutput =
    absent.length === linked.size && !theme.paths.some((each) => OUTPUT_FOLDER.test(each));
  const isOutput = (file: string): boolean =>
    OUTPUT_FOLDER.test(file) || (!!command && (hasNoOutput || MINIFIED.test(file)));
  const missing = absent.filter((file) => isOutput(file) && filesLike(theme, file).length === 0);
  const [first] = missing;
  if (first === undefined) return undefined;

  const folders = missing.flatMap((file) => OUTPUT_FOLDER.exec(file)?.[0] ?? []);
  const problem = {
    code: 'missing-asset',
    message: `The theme has not been built: it lacks ${someOf(missing)}.`,
    hint: command
      ? `Install its packages, and run "${command}" in its folder.`
      : 'Its package.json has no build script: see its README, or use a released zip.',
    ...linked.get(first),
  };
  const explains = (file: string): boolean =>
    missing.includes(file) || folders.some((folder) => file.startsWith(folder));
  return { command, problem, explains };
}

/** In place of a file that a build makes, only another such file is suggested, never its source. */
export function missingAssetHint(theme: Theme, file: string): string {
  const isOutput = OUTPUT_FOLDER.test(file) || MINIFIED.test(file);
  const alike = theme.paths.filter((each) => path.extname(each) === path.extname(file));
  const built = alike.filter((each) => OUTPUT_FOLDER.test(each) || MINIFIED.test(each));
  const nearest = didYouMean(file, (isOutput ? built : alike).slice(0, 200));
  if (nearest) return nearest;
  const command = buildCommandOf(theme);
  return command ? `Add it, or run "${command}".` : "Add it, or run the theme's build.";
}

/** The files in its folder that the same step of a build would have made. */
function filesLike({ paths }: Theme, file: string): string[] {
  const ending = MINIFIED.exec(file)?.[0] ?? path.extname(file);
  const folder = `${path.posix.dirname(file)}/`;
  return paths.filter((each) => each.startsWith(folder) && each.endsWith(ending));
}

/** Each style sheet and script that `{{asset}}` names, with its first tag. The layout comes first. */
function linkedBundles({ files }: Theme): Map<string, Place> {
  const linked = new Map<string, Place>();
  for (const { file, source } of new Set(
    [files.get('default') ?? [], [...files.values()]].flat(),
  )) {
    const code = source.replace(COMMENT, (comment) => ' '.repeat(comment.length));
    for (const { 1: given = '', 2: options = '', index } of code.matchAll(BUNDLE_TAG)) {
      if (given.startsWith('public/')) continue;
      const name = /hasMinFile=(?!false)/.test(options) ? given.replace(/\.\w+$/, '.min$&') : given;
      const whole = name.startsWith('asset') ? name : `assets/${name}`;
      if (!linked.has(whole))
        linked.set(whole, placeAtOffset(file, source, code.lastIndexOf('{{', index)));
    }
  }
  return linked;
}
