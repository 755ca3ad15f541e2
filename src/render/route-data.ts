/** Asks the API for what a route's template gets. A missing resource throws an ApiError. */
import { ApiError } from '../api/errors';
import type { Pagination } from '../api/pagination';
import type { ApiBody, Endpoint, User } from '../api/pipeline';
import { type Fields, fieldsOf } from '../util/values';
import type { Services } from '../helpers/runtime/page';
import { forTemplate } from '../helpers/shared/resources';
import type { DataQuery, TemplateRoute } from '../router/config/types';
import type { PostList, Route } from '../router/route';

type ApiRow = Record<string, unknown>;

export interface RouteData {
  readonly data: Fields;
  /** `@page` */
  readonly pageGlobals?: Fields;
}

export interface ListPage {
  readonly posts: ApiRow[];
  readonly pagination: Pagination;
}

const EVERY_RELATION = 'authors,tags,tiers';

export function listPage(
  { filter, order }: PostList,
  paging: { page: number; limit?: number | 'all'; fields?: string },
  services: Services,
  user: User,
): ListPage {
  const input = { filter, order, include: EVERY_RELATION, ...paging };
  const { posts, meta } = services.api.posts.browse.call(input, user);
  return { posts: posts as ApiRow[], pagination: fieldsOf(meta).pagination as Pagination };
}

export function listData(
  list: PostList,
  found: Pick<ListPage, 'posts'> & Partial<ListPage>,
  services: Services,
  user: User,
): RouteData {
  const named = namedData(list.data, 'list', services, user);
  const posts = found.posts.map((post) => forTemplate(post, services));
  return { ...named, data: { posts, pagination: found.pagination, ...named.data } };
}

export function templateData(route: TemplateRoute, services: Services, user: User): RouteData {
  const { data, pageGlobals } = namedData(route.data, 'template', services, user);
  return { pageGlobals, data: data.page ? { ...data, post: data.page } : data };
}

export function readEntry(
  { type, key }: Extract<Route, { kind: 'entry' }>,
  services: Services,
  user: User,
): ApiRow {
  const resource = `${type}s` as const;
  const read = services.api[resource].read as Endpoint;
  return firstRow(read.call({ include: EVERY_RELATION, ...key }, user), resource);
}

export function readUnpublished(
  uuid: string,
  services: Services,
  user: User,
): [ApiRow, 'post' | 'page'] {
  const body = services.api.unpublished.call({ uuid, include: EVERY_RELATION }, user);
  return [firstRow(body, 'posts'), body.type === 'page' ? 'page' : 'post'];
}

export function entryData(entry: ApiRow, type: 'post' | 'page', services: Services): RouteData {
  const pageGlobals = { show_title_and_feature_image: entry.show_title_and_feature_image ?? true };
  const post = forTemplate(entry, services);
  return { pageGlobals, data: type === 'page' ? { post, page: post } : { post } };
}

export function isMissing(error: unknown): error is ApiError {
  return error instanceof ApiError && ['NotFoundError', 'ValidationError'].includes(error.type);
}

function namedData(
  queries: readonly DataQuery[],
  owner: 'list' | 'template',
  services: Services,
  user: User,
): RouteData {
  let pageGlobals: Fields | undefined;
  const entries = queries.map((query) => {
    const { name, resource, type, options } = query;
    // In a list's data, Ghost includes the relations only under the names `post` and `page`.
    const hasRelations = ['posts', 'pages'].includes(owner === 'list' ? `${name}s` : resource);
    const input = { ...options, ...(hasRelations && { include: EVERY_RELATION }) };
    const body = (services.api[resource][type] as Endpoint).call(input, user);
    const rows = body[resource] as ApiRow[];
    const { show_title_and_feature_image } = rows[0] ?? {};
    if (name === 'page' && resource === 'pages') pageGlobals = { show_title_and_feature_image };
    for (const row of rows) forTemplate(row, services);
    if (type === 'read') return [name, rows[0]];
    const { pagination } = fieldsOf(body.meta);
    return [
      name,
      Object.assign([...rows], { pagination }, owner === 'template' && { [resource]: rows }),
    ];
  });
  return { data: Object.fromEntries(entries) as Fields, pageGlobals };
}

function firstRow(body: ApiBody | undefined, resource: string): ApiRow {
  return (body?.[resource] as ApiRow[])[0] as ApiRow;
}
