import type { SiteUrl } from '../content/site-url';

/** Undefined for an address that a browser could not parse. `base` is a whole URL. */
export function resolveUrl(address: string, base: string): URL | undefined {
  return URL.parse(address, base) ?? undefined;
}

/** The path that an address requests, if it is on the site's host. */
export function localPath(siteUrl: SiteUrl, address: string, base: string): string | undefined {
  const url = resolveUrl(address, base);
  return url?.host === siteUrl.host && /^https?:$/.test(url.protocol) ? url.pathname : undefined;
}
