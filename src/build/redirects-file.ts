import querystring from 'node:querystring';
import type { Report } from '../diagnostics/diagnostic';
import { counted, someOf } from '../diagnostics/wording';
import { CLOUDFLARE_LIMITS, type Host, limitWarning } from './hosts';
import type { HostRule } from './redirect-rules';

/** What a host takes for a pattern, even within a segment. */
const WILDCARD = /\*|:[a-z]/i;

/**
 * Netlify serves a file in place of a rule, unless the rule is forced with `!`. Cloudflare skips a
 * forced line, but counts it. So a file for both has the forced line and then the plain one.
 */
export function redirectsFile(
  rules: readonly HostRule[],
  mayForce: (rule: HostRule) => boolean,
  target: Host | undefined,
  report: Report,
): string {
  const byPath = new Map<string, HostRule>();
  for (const rule of rules) if (!byPath.has(rule.from)) byPath.set(rule.from, rule);
  // Cloudflare counts every line after the first pattern as a pattern. A plain rule has the
  // target of whichever rule matches its path first, so it can move up.
  const plain = [...byPath.values()].filter(({ from }) => !WILDCARD.test(from));
  const patterns = [...byPath.values()].filter(({ from }) => WILDCARD.test(from));
  const all = [...plain, ...patterns];
  if (target === 'netlify') {
    return all.flatMap((rule) => (mayForce(rule) ? forcedLines(rule) : lineOf(rule))).join('');
  }

  const warn = (affected: readonly HostRule[], what: string, fix: string): void => {
    if (affected.length === 0) return;
    const names = someOf(affected.map(({ from }) => from));
    const message = `${what} This affects ${counted(affected.length, 'rule')}: ${names}.`;
    report({ ...limitWarning(message, fix, target), severity: 'warning' });
  };
  const { plainRules, patternRules, lineLength } = CLOUDFLARE_LIMITS;
  const bulk = "Move some to Cloudflare's Bulk Redirects.";
  warn(plain.slice(plainRules), `Cloudflare Pages reads ${plainRules} plain redirects.`, bulk);
  warn(patterns.slice(patternRules), `Cloudflare Pages reads ${patternRules} patterns.`, bulk);
  warn(
    all.filter((rule) => lineOf(rule).trimEnd().length > lineLength),
    `Cloudflare Pages reads redirects of up to ${lineLength} characters.`,
    'Shorten the addresses.',
  );
  if (target) return all.map((rule) => lineOf(rule)).join('');

  const parts = [forBoth(plain, plainRules, mayForce), forBoth(patterns, patternRules, mayForce)];
  const unforced = parts.flatMap((part) => part.unforced);
  if (unforced.length > 0) {
    report({
      code: 'host-limit',
      severity: 'warning',
      message: `Cloudflare's limits leave no room to force ${counted(unforced.length, 'redirect')} for Netlify, which may respond with a page that redirects and status 200: ${someOf(unforced)}.`,
      hint: 'Name your host with --target.',
    });
  }
  return parts.map(({ text }) => text).join('');
}

/** Adds as many forced lines as push no rule past Cloudflare's limit. */
function forBoth(
  rules: readonly HostRule[],
  limit: number,
  mayForce: (rule: HostRule) => boolean,
): { text: string; unforced: string[] } {
  const [seen, unforced] = [new Set<string>(), [] as string[]];
  let room = limit - rules.length;
  const lines = rules.map((rule, index) => {
    // One line does for Netlify, which ignores a last slash.
    const path = withoutLastSlash(rule.from);
    if (seen.has(path) || !mayForce(rule)) return lineOf(rule);
    seen.add(path);
    const forced = forcedLines(rule);
    if (index >= limit) return forced.join('');
    if (forced.length <= room) {
      room -= forced.length;
      return forced.join('') + lineOf(rule);
    }
    unforced.push(rule.from);
    return lineOf(rule);
  });
  return { text: lines.join(''), unforced };
}

/** Netlify ignores a last slash, so a forced `/about` would hide the page at `/about/`. */
export function forceChecker(served: readonly string[]): (rule: HostRule) => boolean {
  const paths = served.map(withoutLastSlash);
  const known = new Set(paths);
  return ({ from, status, isPattern }) => {
    if (status === 200) return false;
    const path = withoutLastSlash(from);
    if (!isPattern) return !known.has(path);
    const source = path
      .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
      .replace(/\/:p\d+/g, '/[^/]+')
      .replace(/\/\*$/, '(/.*)?');
    const expression = new RegExp(`^${source}$`);
    return !paths.some((each) => expression.test(each));
  };
}

function withoutLastSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path;
}

/** Netlify's manual asks for an encoded path, and its local server compares the decoded one. */
function forcedLines(rule: HostRule): string[] {
  const decoded = rule.from.replace(/(?:%[89a-f][\da-f])+/gi, (bytes) => {
    const text = querystring.unescape(bytes);
    return /[\s\uFFFD]/.test(text) ? bytes : text;
  });
  return [...new Set([rule.from, decoded])].map((from) => lineOf({ ...rule, from }, '!'));
}

function lineOf({ from, to, status }: HostRule, mark = ''): string {
  return `${from} ${to} ${status}${mark}\n`;
}
