import type { Report } from '../diagnostics/diagnostic';
import { someOf } from '../diagnostics/wording';
import { CLOUDFLARE_LIMITS, type Host, isFor, limitWarning } from './hosts';

/** `types` leads from an address to its content type, and `served` is every address of the site. */
export function headersFile(
  types: ReadonlyMap<string, string>,
  served: readonly string[],
  target: Host | undefined,
  report: Report,
): string {
  const limit = isFor('cloudflare', target) ? CLOUDFLARE_LIMITS.headerRules : Infinity;
  // A pattern also gives its type to the error page of an unknown slug, so it is a last resort.
  const rules = [...(types.size > limit ? asPatterns(types, served) : types)];
  if (rules.length > limit) {
    const dropped = someOf(rules.slice(limit).map(([address]) => address));
    const message = `Cloudflare Pages reads ${limit} rules of _headers, so it sends these as HTML: ${dropped}.`;
    const fix = 'Link to their index.xml or index.json.';
    report({ ...limitWarning(message, fix, target), severity: 'warning' });
  }
  return rules
    .map(([address, type]) => `${address}\n  Content-Type: ${type.replace(/\s+/g, ' ')}\n`)
    .join('');
}

/** No address is matched twice, since a host would join the two values. */
function asPatterns(
  types: ReadonlyMap<string, string>,
  served: readonly string[],
): Map<string, string> {
  const matches = new Map(
    [...types.keys()].flatMap(patternsOf).map((each) => [each, [] as string[]]),
  );
  for (const address of new Set([...types.keys(), ...served])) {
    for (const pattern of patternsOf(address)) matches.get(pattern)?.push(address);
  }
  const left = new Map(types);
  const patterns = new Map<string, string>();
  for (const [pattern, addresses] of [...matches].sort((a, b) => b[1].length - a[1].length)) {
    const type = left.get(addresses[0] ?? '');
    if (!type || addresses.length < 2 || addresses.some((each) => left.get(each) !== type))
      continue;
    patterns.set(pattern, type);
    for (const address of addresses) left.delete(address);
  }
  return new Map([...patterns, ...left]);
}

/** The address with each of its segments in turn as a placeholder. */
function patternsOf(address: string): string[] {
  const segments = address.split('/');
  return segments.flatMap((each, index) => (each ? segments.with(index, ':slug').join('/') : []));
}
