import type { Diagnostic } from '../diagnostics/diagnostic';
import { globMatcher } from '../util/glob';
import { pathIn } from './groups';

/** Each pattern is a code, or `code:glob` for some of the files in `folder` only. */
export function notIgnored(
  patterns: readonly string[],
  folder: string,
): (finding: Diagnostic) => boolean {
  const matchers = patterns.map((pattern) => {
    const [code = '', files = '**'] = pattern.split(/:(.*)/s);
    return { isCode: globMatcher(code), isFile: globMatcher(files) };
  });
  return ({ code, file = '' }) =>
    !matchers.some(({ isCode, isFile }) => isCode(code) && isFile(pathIn(folder, file)));
}
