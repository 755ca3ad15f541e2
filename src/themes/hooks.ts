import { isTruthy } from '../files/values';

/** What the code from `LeanCompiler` finds in Handlebars' `hooks`, besides Handlebars' own two. */
export interface LeanHooks {
  isTruthy(value: unknown, scope: unknown): boolean;
  /** What to call when a tag gives arguments to a name that is no helper. */
  callable(field: unknown): unknown;
  /** By the number that a `KEPT_TEXT` block is given. */
  keptTexts: readonly (string | undefined)[];
}

/** A block helper that is called only while `keptTexts` lacks its text. */
export const KEPT_TEXT = 'kept text';
/** The helper that stands in for a field which a tag gives arguments to. */
export const NOT_A_HELPER = 'not a helper';

export function leanHooks(helperNamed: (name: string) => unknown): LeanHooks {
  return {
    isTruthy: (value, scope) => isTruthy(typeof value === 'function' ? value.call(scope) : value),
    callable: (field) =>
      !field || typeof field === 'function' ? field : helperNamed(NOT_A_HELPER),
    keptTexts: [],
  };
}
