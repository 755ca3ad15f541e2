import type { Diagnostic } from '../diagnostics/diagnostic';

export interface Finding extends Diagnostic {
  /** The pages that show it. */
  readonly urls?: readonly string[];
  /** What it takes to see it, if not a visitor under the usual settings: `as a paid member`. */
  readonly when?: string;
}

/** What a command found, for any reporter to print. */
export interface Outcome {
  readonly command: 'check' | 'snapshot';
  readonly findings: readonly Finding[];
  /** Whether a warning fails too. */
  readonly strict: boolean;
  /** The closing line. */
  readonly summary: string;
}

const NAMES_SHOWN = 3;

export function fails({ severity }: Finding, { strict }: Outcome): boolean {
  return severity === 'error' || (strict && severity === 'warning');
}

export function hasFailed(outcome: Outcome): boolean {
  return outcome.findings.some((finding) => fails(finding, outcome));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function someOf(names: readonly string[], most = NAMES_SHOWN): string {
  const more = names.length - most;
  return names.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The message, the fix and where to see it. A snapshot's message names its pages already. */
export function linesOf({ message, hint, urls, when }: Finding, { command }: Outcome): string[] {
  const seen = command === 'check' && urls?.length && `Seen on ${someOf(urls, 1)}`;
  return [message, hint, seen && `${seen}${when ? `, ${when}` : ''}.`].filter(
    (line): line is string => !!line,
  );
}
