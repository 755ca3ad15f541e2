import type { SiteResponse } from '../render/response';

export interface FollowOptions {
  readonly request: (path: string) => Promise<SiteResponse>;
  /** The path to request next, or undefined to stop at this redirect. */
  readonly nextPath: (location: string, from: string) => string | undefined;
  readonly maxRequests: number;
}

/** The last response in a chain of redirects. */
export async function followRedirects(
  start: string,
  { request, nextPath, maxRequests }: FollowOptions,
): Promise<{ response: SiteResponse; hitLimit: boolean }> {
  let path = start;
  for (let requests = 1; ; requests++) {
    const response = await request(path);
    const { location } = response.headers;
    if (location && requests === maxRequests) return { response, hitLimit: true };
    const next = location && nextPath(location, path);
    if (!next) return { response, hitLimit: false };
    path = next;
  }
}
