import type { SiteResponse } from '../../render/response';
import type { Fields } from '../../util/values';
import type { SiteView } from '../switches';

export interface MembersRequest {
  readonly view: SiteView;
  /** The segment of the path that stands where the route has `:id`. */
  readonly id: string;
  readonly query: URLSearchParams;
  readonly body: Fields;
  /** The site's address as the browser has it, with no trailing slash. */
  readonly base: string;
  signOut(): Promise<void>;
}

export interface MembersRoute {
  /** A method and a path below `/members/api/`: `GET comments/:id/replies`. */
  readonly on: string;
  /** The reader has submitted something, so the Forms switch decides how it ends. */
  readonly isForm?: boolean;
  /** Refused for a visitor. */
  readonly needsMember?: boolean;
  respond(request: MembersRequest): SiteResponse | Promise<SiteResponse>;
}

/** The first route that matches. */
export function findRoute(
  routes: readonly MembersRoute[],
  method: string,
  path: string,
): { route: MembersRoute; id: string } | undefined {
  for (const route of routes) {
    const match = new RegExp(`^${route.on.replace(':id', '([^/]+)')}/?$`).exec(`${method} ${path}`);
    if (match) return { route, id: match[1] ?? '' };
  }
  return undefined;
}
