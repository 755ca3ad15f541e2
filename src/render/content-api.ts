import { ownEntry } from '../util/values';
import { type Api, RESOURCES } from '../api/controllers';
import { ApiError, errorBody } from '../api/errors';
import { type ApiBody, cappedLimit, type Endpoint, type Input, type User } from '../api/pipeline';
import { createResponse, type SiteResponse } from './response';

const CONTENT_API = /^\/ghost\/api\/(?:(?:v[234]|canary)\/)?content(?:\/(.*))?$/;
const JSON_HEADERS = {
  'content-type': 'application/json; charset=utf-8',
  'access-control-allow-origin': '*',
};

export function isContentApiPath(path: string): boolean {
  return CONTENT_API.test(path);
}

/** Responds to one GET to the Content API. `path` is decoded, and has no subdirectory. */
export function respondFromContentApi(
  api: Api,
  request: { path: string; search: string; apiKey: string; now: () => number; isLocked?: boolean },
): SiteResponse {
  const segments = (CONTENT_API.exec(request.path)?.[1] ?? '').split('/').filter(Boolean);
  const query = queryOf(request.search);
  try {
    if (request.isLocked) throw new ApiError('UnauthorizedError', 'This site needs its password.');
    const [endpoint, data] = route(api, segments);
    const user = { role: roleOf(query.key, request.apiKey), now: request.now };
    const body = endpoint.call({ ...query, ...data, limit: cappedLimit(query.limit) }, user);
    return json(200, body, endpoint.headers);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return json(error.status, errorBody(error), { 'cache-control': 'no-store' });
  }
}

function route(api: Api, [name, first, second, ...more]: string[]): [Endpoint, Input] {
  const resource = RESOURCES.find((each) => each === name);
  const { browse, read } = resource ? api[resource] : {};
  const index = name === 'search-index' && !second && ownEntry(api.searchIndex, first ?? '');
  if (index) return [index, {}];
  if ((name === 'settings' || name === 'recommendations') && !first) return [api[name], {}];
  if (browse && !first) return [browse, {}];
  if (read && !second) return [read, { id: first }];
  if (read && first === 'slug' && more.length === 0) return [read, { slug: second }];
  throw new ApiError('NotFoundError', 'The Content API has no such resource.');
}

function roleOf(key: string | undefined, apiKey: string): User['role'] {
  if (!key) return 'stranger';
  if (key === apiKey) return 'client';
  throw new ApiError('UnauthorizedError', "That is not this site's Content API key.");
}

/** `include=a&include=b` and `include[]=a` read as lists, but the last `fields` wins. */
function queryOf(search: string): Record<string, string | undefined> {
  const query = new Map<string, string>();
  for (const [rawName, value] of new URLSearchParams(search)) {
    const name = rawName.replace(/\[\d*\]$/, '');
    query.set(
      name,
      query.has(name) && rawName !== 'fields' ? `${query.get(name)},${value}` : value,
    );
  }
  return Object.fromEntries(query);
}

function json(status: number, body: ApiBody, headers: Endpoint['headers']): SiteResponse {
  return createResponse(status, { ...JSON_HEADERS, ...headers }, JSON.stringify(body));
}
