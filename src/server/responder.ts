import type { Report } from '../diagnostics/diagnostic';
import { type SiteResponse, createResponse, CACHE } from '../render/response';
import type { ReloadableSite } from '../site/reloadable-site';
import type { Reader } from '../site/options';
import type { SiteState } from '../site/site-state';
import type { PrivateAccess } from '../render/private-site';
import { respond } from '../render/respond';
import { asBytes } from './encoding';
import { PageCache } from './page-cache';

export interface ResponderOptions {
  /** Called with the diagnostics of each page that is rendered. */
  readonly report?: Report;
  /** Seconds for which a shared cache may keep a visitor's page. */
  readonly maxAge?: number;
  /** Whether the same URL can have another page for another reader. */
  readonly variesByMember?: boolean;
}

const METHODS = 'GET, HEAD, OPTIONS';

const PREFLIGHT = createResponse(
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
const WRONG_METHOD = { ...createResponse(405, { allow: METHODS }, ''), isUnhandled: true };

/** Responds to HTTP requests from any kind of server, and caches recent pages. */
export class Responder {
  /** Keyed by site state, so that a reload drops every page. */
  private readonly caches = new WeakMap<SiteState, PageCache>();

  constructor(
    private readonly reloadable: Pick<ReloadableSite, 'current'>,
    private readonly options: ResponderOptions = {},
  ) {}

  async respond(
    method: string,
    target: string,
    member?: Reader | null,
    access: PrivateAccess = {},
  ): Promise<SiteResponse> {
    if (method !== 'GET' && method !== 'HEAD')
      return method === 'OPTIONS' ? PREFLIGHT : WRONG_METHOD;
    const site = this.reloadable.current;
    const reader = (member === undefined ? site.config.member : member) || 'visitor';
    // Only a visitor's pages are cached, and none that a plugin may render differently next time.
    // On a private site, the cache is for those who have given the password.
    const isLocked = site.privateFeedKey && !access.isUnlocked;
    const isCached = reader === 'visitor' && !site.renderer.plugins && !isLocked;
    const cache = isCached ? this.cacheOf(site) : undefined;
    const cached = cache?.get(target);
    const isFresh = cached && (cached.timeUsed === undefined || cached.timeUsed === site.clock());
    if (isFresh) return cached;

    const found = await respond(site, target, { member: reader, ...access });
    for (const diagnostic of found.diagnostics) this.options.report?.(diagnostic);
    if (found.file) return found;
    const response = asBytes(this.withCaching(found));
    if (response.status === 200) cache?.offer(target, response);
    return response;
  }

  hasBrokenTemplate(): boolean {
    return [...this.reloadable.current.parts.theme.files.values()].some((each) => each.loadError());
  }

  private withCaching(response: SiteResponse): SiteResponse {
    const { maxAge, variesByMember } = this.options;
    if (!maxAge && !variesByMember) return response;
    const { headers } = response;
    const isShared = maxAge && headers['cache-control'] === CACHE.revalidate;
    const added = {
      ...(isShared && { 'cache-control': `${CACHE.revalidate}, s-maxage=${maxAge}` }),
      ...(variesByMember && { vary: 'Cookie, Authorization' }),
    };
    return { ...response, headers: { ...headers, ...added } };
  }

  private cacheOf(site: SiteState): PageCache {
    let cache = this.caches.get(site);
    if (!cache) this.caches.set(site, (cache = new PageCache()));
    return cache;
  }
}
