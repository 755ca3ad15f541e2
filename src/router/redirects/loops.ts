import type { Report } from '../../diagnostics/diagnostic';
import type { Target } from './target';
import type { RedirectRule, Redirects } from './types';

interface Hop {
  readonly path: string;
  readonly rule?: RedirectRule;
}

// Browsers give up after 20 redirects.
const MAX_HOPS = 20;
const MAX_PATH_LENGTH = 4000;
const SAMPLE_CAPTURES = ['example', '2024', '01'];
const ANY_SITE = 'http://site.invalid';

/** Follows each rule's target as a browser would, so a loop that is reported is a real one. */
export function reportLoops(
  rules: readonly { readonly rule: RedirectRule; readonly target: Target }[],
  match: Redirects['match'],
  subdirectory: string,
  report: Report,
): void {
  const reported = new Set<RedirectRule>();
  for (const { target } of rules) {
    if (target.origin) continue;
    const starts = SAMPLE_CAPTURES.map((sample) => target.path.replace(/\$\d+/g, sample));
    for (const start of new Set(starts)) {
      const hops = endlessHops(`${subdirectory}/${start.replace(/^\/+/, '')}`, match);
      // The first hops may only lead to the loop.
      for (const { rule } of hops.slice(hops.length >> 1)) {
        if (!rule || reported.has(rule)) continue;
        reported.add(rule);
        const first = hops.findIndex((hop) => hop.rule === rule);
        const trail = hops.slice(first, first + 3).map(({ path }) => path);
        report({
          code: 'redirect-loop',
          severity: 'warning',
          message: `This rule redirects without end: ${trail.join(' → ')} → …`,
          hint: fixFor(rule, trail[0] ?? '', subdirectory),
          ...rule.place,
        });
      }
    }
  }
}

/** Nothing, if the redirects from this path come to an end. */
function endlessHops(start: string, match: Redirects['match']): Hop[] {
  const hops: Hop[] = [];
  let path = start;
  while (hops.length < MAX_HOPS * 2 && (path.length < MAX_PATH_LENGTH || hops.length < 2)) {
    const found = match(path, '');
    const location = found?.location ?? canonicalPath(path);
    if (!found && location === path) return [];
    hops.push({ path, rule: found?.rule });
    const url = URL.canParse(location, ANY_SITE) && new URL(location, ANY_SITE + path);
    if (!url || url.origin !== ANY_SITE) return [];
    path = url.pathname;
  }
  return hops;
}

/** The site's own redirects can close a loop: it adds the last slash, and lowers capitals. */
function canonicalPath(path: string): string {
  if (/\.\w+$/.test(path)) return path;
  if (!path.endsWith('/')) return `${path}/`;
  return path.replace(/%..|[A-Z]/g, (text) => (text.length > 1 ? text : text.toLowerCase()));
}

function fixFor({ from }: RedirectRule, path: string, subdirectory: string): string {
  const isPlainPath = /^\/[\w/.%-]*$/.test(from) && !from.endsWith('/i');
  const bare = (address: string): string => address.replace(/\/$/, '');
  if (isPlainPath && bare(path) !== bare(subdirectory + from)) {
    const exact = `^${from}${from.endsWith('/') ? '' : '/?'}$`;
    return `A pattern matches every address that ends with it. For this one alone, write ${exact}`;
  }
  return 'Change the pattern or the target, so that the target is not redirected back.';
}
