import { once } from '../util/once';
import type { Place } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { placeAtOffset } from '../diagnostics/place';
import { DEMO_CONTENT } from '../site/options';
import type { SiteState } from '../site/site-state';
import { respond } from '../render/respond';
import type { Findings } from './findings';
import type { SeenLink } from './links';
import { warning } from './rules/rule';

/** Ghost answers these itself, and uploads are seldom kept beside an export. */
const NOT_OURS_TO_JUDGE =
  /^\/(\.?ghost|members|content|public|webmentions|unsubscribe|private|email|p|r|\.well-known)(\/|$)|\/edit\/$|\.md$|^\/llms[\w-]*\.txt$/;
/** `{{asset}}` has told of this file already. */
const MISSING_ASSET = /\?v=0{10}/;
const WRITTEN_ADDRESS = /\b(?:href|src|poster)\s*=\s*(["'])((?:\{\{[^}]*\}\}|(?!\1).)*)\1/g;
const MOST_REDIRECTS = 10;
const MOST_CANDIDATES = 2000;

/** Whether an address is good, or none of our business, without asking the site. */
export function soundAddresses(
  site: SiteState,
  urls: readonly string[],
): (address: string) => boolean {
  const { url } = site.config;
  const known = new Set(urls);
  return (address) => {
    const path = address.startsWith(`${url.origin}/`) ? address.slice(url.origin.length) : address;
    if (known.has(path) || /^($|[#?])/.test(path) || MISSING_ASSET.test(path)) return true;
    return NOT_OURS_TO_JUDGE.test(url.pathOf(path) ?? '');
  };
}

export async function findBrokenLinks(
  site: SiteState,
  links: Iterable<SeenLink>,
  urls: readonly string[],
  findings: Findings,
): Promise<void> {
  const { url: home, content } = site.config;
  const answers = new Map(urls.map((url) => [url, true]));
  for (const link of links) {
    const { address } = link;
    const origin = once(() => placeOf(link, site));
    const isRelative = !/^(\/|[a-z][\w+.-]*:)/i.test(address);
    let target: string | undefined;
    for (const [page, seen] of link.pages) {
      if (isRelative || target === undefined) target = localPath(site, address, page) ?? '';
      if (!target) break;
      if (!answers.has(target)) answers.set(target, await leadsSomewhere(site, target));
      if (answers.get(target)) continue;

      const place = origin();
      // The demo's own links are not the user's to mend, and fail under other routes.
      if (!place && content === DEMO_CONTENT) break;
      const isOutside = home.pathOf(target) === undefined;
      // In a post, a link beyond the subdirectory is to another part of the same host.
      if (!place && isOutside) break;
      const hint = isOutside
        ? `The site is at ${home.to('/')}: start the address with {{@site.url}}.`
        : (didYouMean(target, urls.slice(0, MOST_CANDIDATES)) ??
          (content === DEMO_CONTENT
            ? 'Correct it, or if your site has that page, check with --content.'
            : 'Correct it, publish that page, or add a redirect.'));
      const subject = place ? 'This links' : 'The content links';
      const verdict = warning('broken-link', `${subject} to ${target}, which is not found.`, hint);
      const file = typeof content === 'string' ? content : undefined;
      findings.addSeen({ ...verdict, ...(place ?? { file }) }, seen);
    }
  }
}

function localPath({ config }: SiteState, address: string, page: string): string | undefined {
  const base = config.url.origin + page;
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  return url?.host === config.url.host && /^https?:$/.test(url.protocol) ? url.pathname : undefined;
}

async function leadsSomewhere(site: SiteState, start: string): Promise<boolean> {
  let path: string | undefined = start;
  for (let hops = 0; hops < MOST_REDIRECTS; hops++) {
    if (path === undefined || NOT_OURS_TO_JUDGE.test(site.config.url.pathOf(path) ?? '')) {
      return true;
    }
    const { status, headers } = await respond(site, path, { member: 'visitor' });
    if (!headers.location) return status !== 404;
    path = localPath(site, headers.location, path);
  }
  return false;
}

/** The attribute whose written part best fits the address. One that is all tags fits anything. */
function placeOf({ address, files }: SeenLink, { config }: SiteState): Place | undefined {
  const written = address.replace(/&.*/s, '');
  let best: { weight: number; place: Place } | undefined;
  for (const { file, source } of files) {
    for (const { 2: value = '', index } of source.matchAll(WRITTEN_ADDRESS)) {
      const parts = value
        .replace(/&.*/s, '')
        .replace(/\{\{\s*@site\.url\s*\}\}/, config.url.base)
        .split(/\{\{[^}]*\}+/);
      const weight = parts.join('').replace(config.url.base, '').replaceAll('/', '').length;
      const counts = parts.length === 1 || weight > 0;
      if (!counts || (best && weight <= best.weight) || !fits(written, parts)) continue;
      best = { weight, place: placeAtOffset(file, source, index) };
    }
    // An address may also be handed to a helper or a partial.
    const quoted = source.indexOf(`"${address}"`);
    if (!best && quoted >= 0) best = { weight: 0, place: placeAtOffset(file, source, quoted) };
  }
  return best?.place;
}

function fits(text: string, parts: readonly string[]): boolean {
  if (parts.length === 1) return text === parts[0];
  let at = 0;
  const inOrder = parts.every((part) => {
    const found = text.indexOf(part, at);
    at = found + part.length;
    return found >= 0;
  });
  return inOrder && text.startsWith(parts[0] ?? '') && text.endsWith(parts.at(-1) ?? '');
}
