import { lazyPackage } from '../util/lazy-package';
import { isRootRelative, type SiteUrl } from '../content/site-url';

const entities = lazyPackage<{ decodeHTML(html: string): string }>('entities/decode');

// Comments and scripts are matched so that what is in them is passed over.
const TAG =
  /<!--[^]*?(?:-->|$)|<script>[^]*?(?:<\/script|$)|<script\s[^<>]*>[^<][^]*?(?:<\/script|$)|<([a-z][^\s<>/]*)\s(?:"[^"]*"|'[^']*'|[^"'<>])*>/gi;
const ATTRIBUTE = /(\s([\w-]+)\s*=\s*)(["'])([^]*?)\3/g;
const OPENS_RELATIVE = /(?:=\s*["']|url\(['"]?)\/(?!\/)/;
const RELATIVE_IN_SRCSET = /srcset\s*=\s*(?:"[^"]*|'[^']*),\s*\//;
const ADDRESS_ATTRIBUTE = /^(href|src|poster|data-kg-(background-image|(custom-)?thumbnail))$/;

// These sites break when a link to them gains a parameter.
const UNTAGGED_HOSTS =
  /^((www\.)?(facebook\.com|bailii\.org)|(web\.)?archive\.org|www\.(federalreserve\.gov|chicagomag\.com)|.+\.(doubleclick\.net|substack\.com))$/;

/** Gives the placeholder and every root-relative link the site's URL. */
export function withAbsoluteLinks(stored: string, url: SiteUrl): string {
  const html = url.expand(stored);
  const mayHoldRelative = OPENS_RELATIVE.test(html) || RELATIVE_IN_SRCSET.test(html);
  return mayHoldRelative ? withSiteInLinks(html, url) : html;
}

function withSiteInLinks(html: string, url: SiteUrl): string {
  const absolute = (address: string): string =>
    isRootRelative(address) ? url.link(address) : address;
  return mapAttributes(html, (_, name, value) => {
    if (name === 'srcset') return value.replace(/\/(?<=(?:^|,\s*)\/)[^\s,]+/g, absolute);
    if (name === 'style') return value.replace(/(?<=url\(['"]?)\/[^'")]+/g, absolute);
    return ADDRESS_ATTRIBUTE.test(name) ? absolute(value) : value;
  });
}

/** Ghost's "outbound link tagging": links that leave the site say where they came from. */
export function withReferrals(html: string, url: SiteUrl): string {
  if (!html.includes('<a')) return html;
  const referrer = `ref=${encodeURIComponent(url.hostname.replace(/^www\./, ''))}`;
  return mapAttributes(html, (tag, name, value, quote) => {
    if (tag !== 'a' || name !== 'href' || quote !== '"') return value;
    const address = value.includes('&') ? entities().decodeHTML(value) : value;
    if (!URL.canParse(address)) return value;
    const target = new URL(address);
    if (takesReferral(target, url)) target.search += (target.search ? '&' : '') + referrer;
    return target.href;
  });
}

function takesReferral(target: URL, url: SiteUrl): boolean {
  return (
    target.protocol.startsWith('http') &&
    !url.holds(target) &&
    !UNTAGGED_HOSTS.test(target.hostname) &&
    !['ref', 'source', 'utm_source'].some((name) => target.searchParams.has(name))
  );
}

/** Edits in place, since a parser would reformat the rest of the writer's markup. */
function mapAttributes(
  html: string,
  change: (tag: string, name: string, value: string, quote: string) => string,
): string {
  return html.replace(TAG, (markup, tag: string | undefined) =>
    !tag
      ? markup
      : markup.replace(
          ATTRIBUTE,
          (_, start: string, name: string, quote: string, value: string) => {
            const changed = change(tag, name, value, quote).replaceAll(
              quote,
              quote === '"' ? '%22' : '%27',
            );
            return start + quote + changed + quote;
          },
        ),
  );
}
