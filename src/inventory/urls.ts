import { ApiError } from '../api/errors';
import { SLUG, type User } from '../api/pipeline';
import type { Entry } from '../content/store';
import { pagePath } from '../meta/page';
import { NO_ADDRESS } from '../router/addresses';
import type { DataResource } from '../router/config/types';
import { hasParameters } from '../router/path-parameters';
import { encodeAddress, normalizedPath } from '../router/request-path';
import { archiveOf, listOf, type PostList, type Route } from '../router/route';
import type { SiteState } from '../site/site-state';
import { limitOf } from '../render/resolve';
import { isMissing, listData, listPage, templateData } from '../render/route-data';

/** A route or resource that wants an address. */
export interface UrlOwner {
  /** Decoded, without the subdirectory. */
  readonly path: string;
  /** For messages: `the post "Hello"`. */
  readonly label: string;
  /** Equal for an owner and the route that serves it. */
  readonly identity: string;
  /** Where routes.yaml declares it, if it does. */
  readonly keys?: readonly string[];
  readonly list?: PostList;
}

export interface SiteUrls {
  /** The owners that a request for their address reaches. */
  readonly served: readonly UrlOwner[];
  /** Each with the label of what is served at its address instead, if anything does. */
  readonly displaced: readonly { owner: UrlOwner; hiddenBy: string | undefined }[];
}

/** Every address that the content and routes give, and whether a request would reach it. */
export function findUrls(site: SiteState): SiteUrls {
  const owners = ownersOf(site);
  const labels = new Map(owners.map(({ identity, label }) => [identity, label]));
  const served: UrlOwner[] = [];
  const displaced: SiteUrls['displaced'][number][] = [];
  for (const owner of owners) {
    const servedHere = identityServedAt(site, owner.path);
    if (servedHere === owner.identity) served.push(owner);
    else displaced.push({ owner, hiddenBy: servedHere && (labels.get(servedHere) ?? servedHere) });
  }
  return { served, displaced };
}

/** Paths of every page and custom route, as a request spells them, with the subdirectory. */
export function pageUrls(site: SiteState, { served }: SiteUrls): string[] {
  const paths = served.flatMap(({ path, list }) => {
    const length = list ? pageCount(site, list) : 1;
    return Array.from({ length }, (_, index) => pagePath(path, index + 1));
  });
  return reachable(site, paths);
}

export function feedUrls(site: SiteState, { served }: SiteUrls): string[] {
  return reachable(
    site,
    served.flatMap(({ path, list }) => (list?.rss ? `${path}rss/` : [])),
  );
}

export function requestPath({ config }: SiteState, path: string): string {
  return config.url.to(encodeAddress(withoutCapitals(path)));
}

function reachable(site: SiteState, paths: readonly string[]): string[] {
  const urls = new Set(paths.map((path) => requestPath(site, path)));
  return [...urls].filter((url) => !site.parts.redirects.match(url, ''));
}

function ownersOf({ parts: { content, routes }, services: { addresses } }: SiteState): UrlOwner[] {
  const { config, router } = routes;
  const { tables } = content;
  const hasOwnAddress = (resource: DataResource, slug: string, path: string): boolean =>
    path !== NO_ADDRESS && !router.redirectOf(resource, slug);

  const fixed = [...config.routes, ...config.collections].filter(
    ({ path }) => !hasParameters(path),
  );
  const declared = fixed.map((source): UrlOwner => {
    const { kind, path } = source;
    return {
      path,
      label: `the ${kind === 'template' ? 'route' : kind} ${path}`,
      identity: `${kind} ${path}`,
      keys: [kind === 'collection' ? 'collections' : 'routes', path],
      list: source.kind === 'template' ? undefined : listOf(source),
    };
  });
  const entries = [...tables.posts.all(), ...tables.pages.all()].flatMap((entry): UrlOwner[] => {
    const { type, slug, title } = entry.record;
    const path = addresses.ofEntry(entry);
    const owner = { path, label: `the ${type} "${title}"`, identity: identityOf(entry) };
    return hasOwnAddress(`${type}s`, slug, path) ? [owner] : [];
  });
  const archives = config.taxonomies.flatMap((taxonomy) =>
    tables[`${taxonomy.name}s`].all().flatMap((term): UrlOwner[] => {
      const path = taxonomy.name === 'tag' ? addresses.ofTag(term) : addresses.ofAuthor(term);
      if (!hasOwnAddress(`${taxonomy.name}s`, term.slug, path)) return [];
      const list = archiveOf(taxonomy, term.slug, path);
      return [
        { path, list, label: `the ${taxonomy.name} "${term.name}"`, identity: listIdentity(list) },
      ];
    }),
  );
  return [...declared, ...entries, ...archives];
}

/** Follows the router as a request would, but reads no post's text. */
function identityServedAt(site: SiteState, path: string): string | undefined {
  const requested = withoutCapitals(path);
  if (/[?#%\\]|\/\.{0,2}\//.test(requested) || normalizedPath(requested)) return undefined;
  return site.parts.routes.router.find(requested, (route) => {
    // What a route's missing `data` would have redirected to that route.
    const leadsToItself = route.kind === 'redirect' && route.to === requested;
    return leadsToItself ? undefined : identityOfRoute(site, route);
  });
}

function identityOfRoute(site: SiteState, route: Route): string | undefined {
  const { services, parts } = site;
  switch (route.kind) {
    case 'redirect':
      return `a redirect to ${route.to}`;
    case 'entry': {
      const key = Object.entries(route.key).filter(([, value]) => value !== undefined);
      const isValidSlug = !route.key.slug || SLUG.test(route.key.slug);
      const entry =
        isValidSlug && parts.content.tables[`${route.type}s`].findWhere(Object.fromEntries(key));
      return entry ? identityOf(entry) : undefined;
    }
    case 'template':
      return hasData(() => templateData(route.route, services, userOf(site)))
        ? `template ${route.route.path}`
        : undefined;
    case 'feed':
    case 'list': {
      const { list } = route;
      if (!hasData(() => listData(list, { posts: [] }, services, userOf(site)))) return undefined;
      return route.kind === 'list' && route.page === 1
        ? listIdentity(list)
        : `a page of ${list.path}`;
    }
  }
}

function hasData(fetch: () => unknown): boolean {
  try {
    fetch();
    return true;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return !isMissing(error);
  }
}

function pageCount(site: SiteState, list: PostList): number {
  // Past the last page, so that no post is read.
  const paging = { page: Number.MAX_SAFE_INTEGER, limit: limitOf(list, site) };
  try {
    return paging.limit === 'all'
      ? 1
      : listPage(list, paging, site.services, userOf(site)).pagination.pages;
  } catch (error) {
    // Its first page shows the error.
    if (error instanceof ApiError) return 1;
    throw error;
  }
}

const withoutCapitals = (path: string): string =>
  path.replace(/[A-Z]+/g, (run) => run.toLowerCase());
const identityOf = ({ serial }: Entry): string => `entry ${serial}`;
const userOf = ({ clock }: SiteState): User => ({ role: 'site', now: clock });

function listIdentity({ kind, name, slug, path }: PostList): string {
  return kind === 'taxonomy' ? `${name} ${slug}` : `${kind} ${path}`;
}
