import type { Diagnostic, Place, Report } from '../../diagnostics/diagnostic';

export interface RedirectRule {
  /** As written: a regular expression, or `/expression/i`. */
  readonly from: string;
  readonly to: string;
  readonly permanent: boolean;
  readonly place: Place;
}

export interface RedirectMatch {
  readonly status: 301 | 302;
  /** Encoded, and ready for the header. */
  readonly location: string;
  readonly rule: RedirectRule;
}

export interface Redirects {
  readonly file?: string;
  /** In the order of matching; without those that Ghost would skip. */
  readonly rules: readonly RedirectRule[];
  readonly diagnostics: Diagnostic[];
  /** `pathname` is as requested, with the subdirectory; `search` is empty or begins with `?`. */
  match(pathname: string, search: string, report?: Report): RedirectMatch | undefined;
}
