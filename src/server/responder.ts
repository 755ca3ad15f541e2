import type { Report } from '../diagnostics/diagnostic';
import { type Answer, answer, CACHE } from '../site/answer';
import type { LiveSite } from '../site/live-site';
import type { Reader } from '../site/options';
import type { Publication } from '../site/publication';
import { respond } from '../site/respond';
import { asBytes } from './encoding';
import { PageCache } from './page-cache';

export interface ResponderOptions {
  /** Told of the diagnostics of each page that is drawn. */
  readonly report?: Report;
  /** Seconds for which a shared cache may keep a visitor's page. */
  readonly maxAge?: number;
  /** Whether the same URL can have another page for another reader. */
  readonly knowsMembers?: boolean;
}

const METHODS = 'GET, HEAD, OPTIONS';

const PREFLIGHT = answer(
  204,
  {
    allow: METHODS,
    'access-control-allow-origin': '*',
    'access-control-allow-methods': METHODS,
    'access-control-allow-headers': '*',
    'access-control-max-age': '86400',
  },
  '',
);
const WRONG_METHOD = { ...answer(405, { allow: METHODS }, ''), isUnclaimed: true };

/** Answers HTTP requests, whatever server they came through, and keeps recent pages. */
export class Responder {
  /** Keyed by publication, so that a reload drops every page. */
  private readonly caches = new WeakMap<Publication, PageCache>();

  constructor(
    private readonly live: Pick<LiveSite, 'current'>,
    private readonly options: ResponderOptions = {},
  ) {}

  async answer(method: string, target: string, member?: Reader | null): Promise<Answer> {
    if (method !== 'GET' && method !== 'HEAD')
      return method === 'OPTIONS' ? PREFLIGHT : WRONG_METHOD;
    const site = this.live.current;
    const reader = (member === undefined ? site.config.member : member) || 'visitor';
    // Only a visitor's pages are kept, and none that a plugin may draw differently next time.
    // Nothing in a page depends on the request's headers.
    const cache = reader === 'visitor' && !site.painter.plugins ? this.cacheOf(site) : undefined;
    const kept = cache?.get(target);
    const isFresh = kept && (kept.clockReading === undefined || kept.clockReading === site.clock());
    if (isFresh) return kept;

    const found = await respond(site, target, { member: reader });
    for (const diagnostic of found.diagnostics) this.options.report?.(diagnostic);
    if (found.file) return found;
    const response = asBytes(this.withCaching(found));
    if (response.status === 200) cache?.offer(target, response);
    return response;
  }

  private withCaching(response: Answer): Answer {
    const { maxAge, knowsMembers } = this.options;
    if (!maxAge && !knowsMembers) return response;
    const { headers } = response;
    const isShared = maxAge && headers['cache-control'] === CACHE.revalidate;
    const added = {
      ...(isShared && { 'cache-control': `${CACHE.revalidate}, s-maxage=${maxAge}` }),
      ...(knowsMembers && { vary: 'Cookie, Authorization' }),
    };
    return { ...response, headers: { ...headers, ...added } };
  }

  private cacheOf(site: Publication): PageCache {
    let cache = this.caches.get(site);
    if (!cache) this.caches.set(site, (cache = new PageCache()));
    return cache;
  }
}
