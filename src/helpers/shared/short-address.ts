import { type Safe, safe } from './markup';

/** A URL without its scheme, `www.`, query or trailing slash. */
export function shortAddress(address: string): string | Safe {
  const url = URL.canParse(address) && new URL(address);
  const short = url
    ? url.hostname.replace(/^www\./, '') + url.pathname.replace(/\/$/, '')
    : address;
  return /["<>]/.test(short) ? short : safe(short);
}
