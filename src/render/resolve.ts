import type { PageRoute } from '../context/contexts';
import { recordedTables } from '../query/recorded-table';
import type { PostList, Route } from '../router/route';
import type { SiteState } from '../site/site-state';
import {
  entryData,
  isMissing,
  listData,
  type ListPage,
  listPage,
  readEntry,
  readUnpublished,
  type RouteData,
  templateData,
} from './route-data';
import type { RequestState } from './request-state';

/** What a path resolves to, after looking up its content. */
export type Resolved =
  | { readonly kind: 'page'; readonly route: PageRoute; readonly routeData: RouteData }
  | { readonly kind: 'feed'; readonly name: string; readonly routeData: RouteData }
  | { readonly kind: 'redirect'; readonly to: string; readonly dropsQuery?: boolean }
  | { readonly kind: 'missing'; readonly message: string };

const UNPUBLISHED = /^\/(p|email)\/([^/]+)\/$/;

// Ghost's two messages differ by a full stop, and themes print them.
const NO_ROUTE: Resolved = { kind: 'missing', message: 'Page not found' };
const PAST_THE_END: Resolved = { kind: 'missing', message: 'Page not found.' };

/** The first route whose content exists. `path` is decoded. */
export function resolvePath(site: SiteState, request: RequestState, path: string): Resolved {
  const [, prefix, uuid] = UNPUBLISHED.exec(path) ?? [];
  const published = prefix === 'p' && uuid && redirectToPublished(site, uuid);
  if (published) return published;
  const unpublished =
    uuid && site.overrides.showsUnpublished && resolveUnpublished(site, request, uuid);
  if (unpublished) return unpublished;
  const resolved = site.parts.routes.router.find(path, (route) => {
    try {
      return resolveRoute(site, request, route, path);
    } catch (error) {
      return unlessMissing(error);
    }
  });
  return resolved ?? NO_ROUTE;
}

function unlessMissing(error: unknown): undefined {
  if (!isMissing(error)) throw error;
}

function resolveRoute(
  site: SiteState,
  { user }: RequestState,
  route: Route,
  path: string,
): Resolved {
  const { services } = site;
  switch (route.kind) {
    case 'redirect':
      return route;
    case 'template':
      return { kind: 'page', route, routeData: templateData(route.route, services, user) };
    case 'feed': {
      // A feed has the API's usual 15 posts, whatever the list's own limit.
      const newest = listPage(route.list, { page: 1 }, services, user);
      return {
        kind: 'feed',
        name: route.list.name,
        routeData: listData(route.list, newest, services, user),
      };
    }
    case 'list': {
      const { list, page } = route;
      if (page < 1) return PAST_THE_END;
      const posts = listPage(list, { page, limit: limitOf(list, site) }, services, user);
      const routeData = listData(list, ownPosts(site, list, posts), services, user);
      return page > posts.pagination.pages ? PAST_THE_END : { kind: 'page', route, routeData };
    }
    case 'entry': {
      const entry = readEntry(route, services, user);
      const ownPath = String(entry.url).slice(services.url.base.length);
      if (ownPath !== path && ownPath.toLowerCase() !== path.toLowerCase())
        return { kind: 'redirect', to: ownPath };
      return { kind: 'page', route, routeData: entryData(entry, route.type, services) };
    }
  }
}

export function limitOf(list: PostList, { parts }: SiteState): number | 'all' {
  return list.limit || parts.theme.config.postsPerPage;
}

/** Ghost drops the posts of other collections after paging, so a page can come out short. */
function ownPosts({ parts, services }: SiteState, list: PostList, page: ListPage): ListPage {
  if (list.kind !== 'collection') return page;
  const posts = page.posts.filter(({ id }) => {
    const post = parts.content.tables.posts.find('id', String(id));
    return post && services.addresses.ownerOf(post)?.path === list.path;
  });
  return { ...page, posts };
}

/** A preview link that was shared goes on working once its post or page is published. */
function redirectToPublished({ parts, services }: SiteState, uuid: string): Resolved | undefined {
  const { posts, pages } = recordedTables(parts.content.tables, services.dependencies);
  const entry = posts.findWhere({ uuid }) ?? pages.findWhere({ uuid });
  return entry && { kind: 'redirect', to: services.addresses.ofEntry(entry), dropsQuery: true };
}

function resolveUnpublished(
  { services }: SiteState,
  request: RequestState,
  uuid: string,
): Resolved | undefined {
  try {
    const [entry, type] = readUnpublished(uuid, services, request.user);
    const ownPath = String(entry.url).slice(services.url.base.length);
    if (ownPath !== request.path) return { kind: 'redirect', to: ownPath };
    const context = entry.status === 'sent' ? 'emailPost' : 'preview';
    const routeData = entryData(entry, type, services);
    return { kind: 'page', route: { kind: 'unpublished', context }, routeData };
  } catch (error) {
    return unlessMissing(error);
  }
}
