import path from 'node:path';
import { ApiError } from '../api/errors';
import { ruleContextOf } from '../check/rule-context';
import { runStaticRules } from '../check/run-rules';
import { type Diagnostic, formatPlace, PlanchetteError } from '../diagnostics/diagnostic';
import { isInside } from '../files/folder';
import type { SiteState } from '../site/site-state';
import { escapeText } from '../util/escape';
import type { Fields } from '../util/values';

/** The errors of `check` for which Ghost refuses a theme, or a page cannot be rendered. */
const FATAL =
  /^(missing-(template|partial|layout)|unknown-helper|removed-(helper|data)|refused-by-ghost)$/;
const ZIP_HINT = 'Make the zip again, as with planchette package.';
const MAX_FINDINGS = 50;

/** The errors that show without rendering. Throws if the theme must be refused for one of them. */
export function judgeTheme(site: SiteState): Diagnostic[] {
  const { theme } = site.parts;
  const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
  // Even in a partial that nothing includes, one of these would fail the health check.
  const unparsed = theme.diagnostics().filter(isError);
  const context = ruleContextOf(site);
  const errors = runStaticRules(context).filter(isError);
  const isFatal = ({ code, file = '' }: Diagnostic): boolean => {
    const template = theme.templateInFile(file);
    const isUnused = template && !context.map.reachable.has(template);
    return FATAL.test(code) && (!isUnused || code === 'refused-by-ghost');
  };
  const fatal = [...unparsed, ...errors.filter(isFatal)];
  if (fatal.length > 0) throw refusedTheme(fatal, theme.folder);
  return errors;
}

/** Runs `load`, and turns a fault of the theme in `folder` into Ghost's kind of refusal. */
export async function orRefuseTheme<T>(folder: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    const { diagnostic } = error;
    // The hint for a zip is to unpack it and name the folder, which a client cannot do.
    const hint = diagnostic.file === `${folder}.zip` ? ZIP_HINT : diagnostic.hint;
    throw refusedTheme([{ ...diagnostic, hint }], folder);
  }
}

/** In the form of gscan's results, which Ghost's clients print. */
export function findingViews(
  found: readonly Diagnostic[],
  folder: string,
  fatal = false,
): Fields[] {
  return found.slice(0, MAX_FINDINGS).map((each) => {
    const { code, severity, message, hint = '', file = '', line } = withoutFolder(each, folder);
    return {
      ...{ fatal, level: severity, code, rule: escapeText(message), details: escapeText(hint) },
      failures: [{ ref: file, message: line ? `Line ${line}. ${hint}`.trim() : hint }],
    };
  });
}

/** For a routes or redirects file in `folder`. */
export function refusedFile(found: Diagnostic, folder: string): ApiError {
  const shown = withoutFolder(found, folder);
  return new ApiError('ValidationError', summaryOf(shown), shown.hint);
}

function refusedTheme(found: readonly Diagnostic[], folder: string): ApiError {
  const [first] = found.map((each) => withoutFolder(each, folder));
  const message = `The theme is refused. ${first ? summaryOf(first) : ''}`;
  const details = { errors: findingViews(found, folder, true) };
  return new ApiError('ThemeValidationError', message, first?.hint, details);
}

function summaryOf(found: Diagnostic): string {
  return [formatPlace(found), found.message].filter(Boolean).join(': ');
}

/** The client knows its own files, and has no need to know where the server keeps them. */
function withoutFolder(found: Diagnostic, folder: string): Diagnostic {
  const { message, hint, file } = found;
  const relative = (text: string): string => text.replaceAll(folder + path.sep, '');
  const name = file && isInside(folder, file) ? path.relative(folder, file) : undefined;
  return {
    ...found,
    message: relative(message),
    hint: hint && relative(hint),
    file: name?.replaceAll(path.sep, '/') || undefined,
  };
}
