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
  readonly page?: Fields;
}

export interface ListPage {
  readonly posts: ApiRow[];
  readonly pagination: Pagination;
}

const EVERY_RELATION = 'authors,tags,tiers';

export function listPage(
  { filter, order }: PostList,
  paging: { page: number; limit?: number | 'all'; fields?: string },
  site: Services,
  user: User,
): ListPage {
  const input = { filter, order, include: EVERY_RELATION, ...paging };
  const { posts, meta } = site.api.posts.browse.call(input, user);
  return { posts: posts as ApiRow[], pagination: fieldsOf(meta).pagination as Pagination };
}

export function listData(
  list: PostList,
  found: Pick<ListPage, 'posts'> & Partial<ListPage>,
  site: Services,
  user: User,
): RouteData {
  const named = namedData(list.data, 'list', site, user);
  const posts = found.posts.map((post) => forTemplate(post, site));
  return { ...named, data: { posts, pagination: found.pagination, ...named.data } };
}

export function templateData(route: TemplateRoute, site: Services, user: User): RouteData {
  const { data, page } = namedData(route.data, 'template', site, user);
  return { page, data: data.page ? { ...data, post: data.page } : data };
}

export function readEntry(
  { type, key }: Extract<Route, { kind: 'entry' }>,
  site: Services,
  user: User,
): ApiRow {
  const resource = `${type}s` as const;
  const read = site.api[resource].read as Endpoint;
  return firstRow(read.call({ ...key, include: EVERY_RELATION }, user), resource);
}

export function readUnpublished(
  uuid: string,
  site: Services,
  user: User,
): [ApiRow, 'post' | 'page'] {
  const body = site.api.unpublished.call({ uuid, include: EVERY_RELATION }, user);
  return [firstRow(body, 'posts'), body.type === 'page' ? 'page' : 'post'];
}

export function entryData(entry: ApiRow, type: 'post' | 'page', site: Services): RouteData {
  const page = { show_title_and_feature_image: entry.show_title_and_feature_image ?? true };
  const post = forTemplate(entry, site);
  return { page, data: type === 'page' ? { post, page: post } : { post } };
}

export function isMissing(error: unknown): error is ApiError {
  return error instanceof ApiError && ['NotFoundError', 'ValidationError'].includes(error.type);
}

function namedData(
  queries: readonly DataQuery[],
  owner: 'list' | 'template',
  site: Services,
  user: User,
): RouteData {
  let page: Fields | undefined;
  const entries = queries.map((query) => {
    const { name, resource, type, options } = query;
    // In a list's data, Ghost includes the relations only under the names `post` and `page`.
    const hasRelations = ['posts', 'pages'].includes(owner === 'list' ? `${name}s` : resource);
    const input = { ...options, ...(hasRelations && { include: EVERY_RELATION }) };
    const body = (site.api[resource][type] as Endpoint).call(input, user);
    const rows = body[resource] as ApiRow[];
    const { show_title_and_feature_image } = rows[0] ?? {};
    if (name === 'page' && resource === 'pages') page = { show_title_and_feature_image };
    for (const row of rows) forTemplate(row, site);
    if (type === 'read') return [name, rows[0]];
    const { pagination } = fieldsOf(body.meta);
    return [
      name,
      Object.assign([...rows], { pagination }, owner === 'template' && { [resource]: rows }),
    ];
  });
  return { data: Object.fromEntries(entries) as Fields, page };
}

function firstRow(body: ApiBody | undefined, resource: string): ApiRow {
  return (body?.[resource] as ApiRow[])[0] as ApiRow;
}
