import { createResponse, type SiteResponse } from '../../render/response';

const NEVER_CACHED = { 'cache-control': 'no-store' };

export const NO_CONTENT = createResponse(204, NEVER_CACHED, '');

export function json(body: unknown, status = 200): SiteResponse {
  const headers = { ...NEVER_CACHED, 'content-type': 'application/json; charset=utf-8' };
  return createResponse(status, headers, JSON.stringify(body));
}

export function plainText(body: string): SiteResponse {
  return createResponse(200, { ...NEVER_CACHED, 'content-type': 'text/plain' }, body);
}

/** In the shape from which Ghost's apps take a message to show. */
export function refusal(status: number, message: string): SiteResponse {
  return json({ errors: [{ message }] }, status);
}
