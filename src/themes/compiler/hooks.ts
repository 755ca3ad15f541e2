import { type Fields, isTruthy } from '../../util/values';

export type BlockFunction = (
  scope: unknown,
  given?: { data?: Fields; blockParams?: unknown[] },
) => string;

/** A use of a helper in a template. */
export interface HelperTag {
  readonly name: string;
  /** For `tagLocation`. */
  readonly loc?: string;
}

/** A helper as our generated code calls it. `args` and `hash` may be the same on every call. */
export type DirectHelper = (
  tag: HelperTag,
  self: unknown,
  args: readonly unknown[],
  hash: Fields,
  data: Fields,
  block?: BlockFunction,
  inverse?: BlockFunction,
) => unknown;

/** Renders a fragment that reads only the site. It is not called once `siteFragments` has the text. */
export const SITE_FRAGMENT = 'site fragment';
/** The helper that is called when a tag passes arguments to a field. */
export const NOT_A_HELPER = 'not a helper';

/** What the code from `DirectCallCompiler` needs, besides Handlebars' runtime. */
export class RuntimeHooks {
  /** Cached text, by fragment number. */
  siteFragments: readonly (string | undefined)[] = [];

  constructor(
    readonly helpers: ReadonlyMap<string, DirectHelper>,
    /** The names of plugins' helpers, which may replace Handlebars' own. */
    readonly replaced: readonly string[] = [],
  ) {}

  isTruthy(value: unknown, scope: unknown): boolean {
    return isTruthy(typeof value === 'function' ? value.call(scope) : value);
  }

  /** What to call when a tag gives arguments to a name that is no helper. */
  callable(field: unknown): unknown {
    if (!field || typeof field === 'function') return field;
    return asRawHelper(this.helpers.get(NOT_A_HELPER) as DirectHelper);
  }
}

interface RawOptions extends HelperTag {
  readonly hash: Fields;
  readonly data: Fields;
  readonly fn?: BlockFunction;
  readonly inverse?: BlockFunction;
}

/** For the calls that Handlebars' own code generates. */
export function asRawHelper(helper: DirectHelper): (this: unknown, ...args: unknown[]) => unknown {
  return function (...args) {
    const options = args.pop() as RawOptions;
    return helper(options, this, args, options.hash, options.data, options.fn, options.inverse);
  };
}
