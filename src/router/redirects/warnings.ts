import type { Report } from '../../diagnostics/diagnostic';
import type { Pattern } from './pattern';
import type { Target } from './target';
import { LIMIT_MS, type TimeLimit } from './time-limit';
import type { RedirectRule } from './types';

const PROBE_UNITS = ['a', '0', '-', '/', 'a/', 'a-'];
const PROBE_REPEATS = 50;
const MAX_SLOW_REPORTS = 10;

const UNMATCHABLE: readonly (readonly [sign: RegExp, cause: string, fix: string])[] = [
  [/^\^?https?:/i, 'the scheme or host', 'Begin with the path: ^/old/$'],
  [
    // A doubled backslash, outside a character class.
    /^(?:[^\\[]|\\[^\\]|\[(?:\\.|[^\]\\])*\])*\\\\/,
    'a backslash',
    'Write \\ for \\\\. It is doubled only in JSON and in double-quoted YAML, and then only once.',
  ],
  [/\\\?[\w-]+=|[\w/]\?[\w-]+=/, 'the query string', 'Match the path alone.'],
  [/^[^[|]*[^\x21-\x7e](?![*?])/, 'spaces or accents', 'Percent-encode them: é is %C3%A9.'],
];

/** Ghost accepts these patterns silently, but they never match. */
export function reportUnmatchable({ from, place }: RedirectRule, report: Report): void {
  const [, cause, hint] = UNMATCHABLE.find(([sign]) => sign.test(from)) ?? [];
  if (!cause) return;
  const message = `A pattern is compared with the encoded path, which never holds ${cause}.`;
  report({ code: 'redirect-never-matches', severity: 'warning', message, hint, ...place });
}

export function reportCaptureInHost({ place }: RedirectRule, target: Target, report: Report): void {
  if (!target.origin.includes('$')) return;
  const message = `A capture is not filled in within ${target.origin}.`;
  const hint = 'Put a slash between the host and the capture.';
  report({ code: 'capture-in-host', severity: 'warning', message, hint, ...place });
}

export function reportTimeout({ place }: RedirectRule, report: Report): void {
  report({
    code: 'slow-redirect',
    severity: 'warning',
    message: `An address kept this pattern busy past the limit of ${LIMIT_MS} ms, so only the fast patterns were tried on it.`,
    hint: 'Use fewer repeats that can match the same text: write [^/]+ for .+ where you can.',
    ...place,
  });
}

/** Tries the patterns that might be slow on the kind of path that would make them so. */
export function reportSlowPatterns(
  rules: readonly (Pattern & { readonly rule: RedirectRule })[],
  withinTime: TimeLimit,
  report: Report,
): void {
  let reports = 0;
  for (const { expression, safeLength, literals, rule } of rules) {
    if (safeLength >= 1 || reports === MAX_SLOW_REPORTS) continue;
    const start = literals[0] ?? '/';
    const units = new Set([...PROBE_UNITS, ...(rule.from.match(/(?<!\\)\w(?=[*+|])/g) ?? [])]);
    const probes = [...units].map((unit) => `${start}${unit.repeat(PROBE_REPEATS)}!`);
    if (withinTime(() => probes.forEach((probe) => expression.test(probe)))) continue;
    reports++;
    report({
      code: 'slow-redirect',
      severity: 'warning',
      message: 'Some addresses keep this pattern busy without end. Here it gives up; Ghost hangs.',
      hint: 'Do not repeat a group that itself repeats: write a+ for (a+)+.',
      ...rule.place,
    });
  }
}
