/** What a site with a password gives to readers who have entered it, and to those who have not. */
import type { SiteUrl } from '../content/site-url';
import type { SiteState } from '../site/site-state';
import { isSameSecret } from '../util/secrets';
import { errorPage } from './error-page';
import { PASSWORD_PATH, passwordPage } from './password-page';
import type { RequestState } from './request-state';
import {
  CACHE,
  documentResponse,
  PLAIN_TEXT,
  redirectResponse,
  type SiteResponse,
} from './response';

export interface PrivateAccess {
  /** The reader has given a private site's password. */
  readonly isUnlocked?: boolean;
  /** Why the password that was just entered is refused. */
  readonly passwordError?: string;
}

const SECRET_FEED = /^(.*)\/([^/]+)(\/rss\/?)$/;
const NO_CRAWLING = documentResponse(PLAIN_TEXT, 'User-agent: *\nDisallow: /\n', CACHE.hour);

/** A feed's usual path, if `path` is its secret one: `/tag/news/KEY/rss/`. */
export function secretFeedPath({ privateFeedKey }: SiteState, path: string): string | undefined {
  const [, list, key, feed] = (privateFeedKey && SECRET_FEED.exec(path)) || [];
  return key && isSameSecret(key, privateFeedKey ?? '') ? `${list}${feed}` : undefined;
}

/** Undefined when the request may go on as it would on a public site. */
export async function respondAsPrivateSite(
  site: SiteState,
  request: RequestState,
  { isUnlocked, passwordError }: PrivateAccess,
): Promise<SiteResponse | undefined> {
  const { url } = site.config;
  const { path, search } = request;
  if (path === '/robots.txt') return NO_CRAWLING;
  if (path === PASSWORD_PATH) {
    return isUnlocked
      ? redirectResponse(302, url.to('/', true))
      : passwordPage(site, request, passwordError);
  }
  if (!isUnlocked) {
    return redirectResponse(302, `${url.to(PASSWORD_PATH)}?r=${encodeURIComponent(path + search)}`);
  }
  // Feed readers keep no cookie, so a feed has its secret address alone.
  return path.endsWith('/rss/') ? errorPage(site, request, 404, 'Page not found.') : undefined;
}

/** Where to go once the password is given: the `?r=` of the form's address, if it is on the site. */
export function returnAddress(url: SiteUrl, search: string): string {
  const wanted = new URLSearchParams(search).get('r') ?? '';
  const isPath = wanted.startsWith('/') && URL.canParse(wanted, url.origin);
  const parsed = isPath ? new URL(wanted, url.origin) : undefined;
  // A path that starts with two slashes would be read as another host.
  const isLocal = parsed?.origin === url.origin && !parsed.pathname.startsWith('//');
  return url.to(isLocal ? parsed.pathname + parsed.search : '/');
}

/** A browser may still keep what it could before, but no cache that others share. */
export function forOneReader(response: SiteResponse): SiteResponse {
  const caching = response.headers['cache-control'] ?? CACHE.revalidate;
  const headers = { ...response.headers, 'cache-control': caching.replace(/^public/, 'private') };
  return { ...response, headers };
}
