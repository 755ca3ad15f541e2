import type { Diagnostic } from '../diagnostics/diagnostic';
import { someOf } from '../diagnostics/wording';

export interface Finding extends Diagnostic {
  /** The pages that show it. */
  readonly urls?: readonly string[];
  /** What it takes to see it, if not a visitor under the usual settings: `as a paid member`. */
  readonly when?: string;
}

/** What a command found, for any reporter to print. */
export interface CommandResult {
  readonly command: 'check' | 'snapshot';
  readonly findings: readonly Finding[];
  /** Whether a warning fails too. */
  readonly strict: boolean;
  /** The closing line. */
  readonly summary: string;
}

export function fails({ severity }: Finding, { strict }: CommandResult): boolean {
  return severity === 'error' || (strict && severity === 'warning');
}

export function hasFailed(result: CommandResult): boolean {
  return result.findings.some((finding) => fails(finding, result));
}

/** The message, the fix and where to see it. A snapshot's message names its pages already. */
export function linesOf(
  { message, hint, urls, when }: Finding,
  { command }: CommandResult,
): string[] {
  const seen = command === 'check' && urls?.length && `Seen on ${someOf(urls, 1)}`;
  return [message, hint, seen && `${seen}${when ? `, ${when}` : ''}.`].filter(
    (line): line is string => !!line,
  );
}
