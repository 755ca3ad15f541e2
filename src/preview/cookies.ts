import type { IncomingMessage } from 'node:http';

type CookiePurpose = 'device' | 'picker';

/** Cookies are shared between ports, and two previews may be running. */
export function cookieName({ headers }: IncomingMessage, purpose: CookiePurpose): string {
  return `planchette-${purpose}-${/:(\d+)$/.exec(headers.host ?? '')?.[1] ?? ''}`;
}

export function cookieOf(request: IncomingMessage, purpose: CookiePurpose): string | undefined {
  const start = `${cookieName(request, purpose)}=`;
  const pairs = request.headers.cookie?.split(/;\s*/);
  return pairs?.find((pair) => pair.startsWith(start))?.slice(start.length);
}
