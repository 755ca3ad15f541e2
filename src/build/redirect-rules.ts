import type { Report } from '../diagnostics/diagnostic';
import type { RedirectRule } from '../router/redirects/types';
import type { SiteState } from '../site/site-state';
import type { Host } from './hosts';

/** A line of `_redirects`. */
export interface HostRule {
  readonly from: string;
  readonly to: string;
  readonly status: number;
  /** With `*` or `:name`, and so with no page of its own. */
  readonly isPattern?: boolean;
}

const TEXT = /^(?:[\w%=,@~!&;'.:-]|\\[^\w*?#])*$/;
const ANY_SEGMENT = /\(\[\^\\?\/\][+*]\)/g;
const ANY_REST = /^(?:\(\.[*+]\)|\.[*+])$/;
/** Stands for a segment while the pattern is split at its slashes. */
const SEGMENT = '\0';

/** The rules of the redirects file, in the form that file hosts read. The rest are reported. */
export function hostRulesOf(
  site: SiteState,
  isPage: (address: string) => boolean,
  target: Host | undefined,
  report: Report,
): HostRule[] {
  return site.parts.redirects.rules.flatMap((rule) => {
    const rules = translate(site, rule, isPage);
    const isPagesOnly = target === 'github-pages';
    if (rules.length > 0 && !(isPagesOnly && rules.some((each) => each.isPattern))) return rules;
    report({
      code: 'redirect-not-expressible',
      severity: 'warning',
      ...(isPagesOnly
        ? {
            message: `GitHub Pages has no patterns, so the redirect from ${rule.from} works only for addresses that the site links to.`,
            hint: 'Write a rule for each old address.',
          }
        : {
            message: `The redirect from ${rule.from} cannot be written in _redirects.`,
            hint: 'Use plain paths, ([^/]+) for a whole segment and (.*) for the rest; or set it up at your host.',
          }),
      ...{ file: rule.place.file, line: rule.place.line },
    });
    return [];
  });
}

/** Asks the site where a sample path leads, so that the target is the one that `serve` gives. */
function translate(
  { config: { url }, parts: { redirects } }: SiteState,
  rule: RedirectRule,
  isPage: (address: string) => boolean,
): HostRule[] {
  const segments = segmentsOf(rule.from);
  if (!segments) return [];
  const path = url.to(segments.map((each) => `/${each}`).join(''));
  const isPattern = segments.some((each) => /^[:*]/.test(each));
  const hasRest = path.endsWith('*');
  return (hasRest ? [path] : [path, `${path}/`]).filter(Boolean).flatMap((from): HostRule[] => {
    const sample = from.replace(/(?<=\/):(p\d+)/g, 'zq$1qz').replace(/\*$/, 'zqsplatqz');
    // A host's rest takes in the last slash, so that slash is part of the sample where it may be.
    const withSlash = hasRest ? redirects.match(`${sample}/`, '') : undefined;
    const found = withSlash ?? redirects.match(sample, '');
    if (!found || (isPattern && found.rule !== rule)) return [];
    // A host's * also matches nothing at all, which (.+) does not.
    if (hasRest && isPage(from.slice(0, -1))) return [];
    const to = found.location
      .replace(/zq(p\d+)qz/g, ':$1')
      .replace(withSlash ? /zqsplatqz(\/|%2F|$)/g : /zqsplatqz/g, ':splat');
    return to.includes('zqsplatqz') ? [] : [{ from, to, status: found.status, isPattern }];
  });
}

/** Undefined for an expression that is more than text, whole segments and a rest. */
function segmentsOf(from: string): string[] | undefined {
  const body = (/^\/.*\/i$/s.test(from) ? from.slice(1, -2) : from)
    .replace(ANY_SEGMENT, SEGMENT)
    .replaceAll('\\/', '/')
    .replace(/^\^/, '')
    .replace(/(?<!\\)\$$/, '')
    .replace(/(\/\??|\(\/\)\?|\(\/\?\))$/, '')
    .replace(/^\//, '');
  if (body === '') return [];
  const segments = body.split('/').map((part, index, all) => {
    if (part === SEGMENT) return `:p${index + 1}`;
    if (ANY_REST.test(part) && index === all.length - 1) return '*';
    const text = part.replace(/\\(.)/g, '$1');
    return TEXT.test(part) && !/^(:|\.{0,2}$)/.test(text) ? text : undefined;
  });
  return segments.every((each) => each !== undefined) ? segments : undefined;
}
