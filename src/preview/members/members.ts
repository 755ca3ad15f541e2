import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import type { AppFile } from '../../ghost-assets/apps';
import { contentTypeOf } from '../../render/content-type';
import { respond } from '../../render/respond';
import { documentResponse, type SiteResponse } from '../../render/response';
import { fieldsOf } from '../../util/values';
import { isLocal, isSameOrigin } from '../guard';
import { MAX_BODY_BYTES, readBody } from '../../server/request-body';
import type { Session } from '../session';
import type { SiteView } from '../switches';
import { accountOf } from './account';
import { ANNOUNCEMENT_ROUTE } from './announcement-route';
import { redirectApps } from './app-tags';
import { COMMENT_ROUTES } from './comment-routes';
import { PORTAL_ROUTES } from './portal-routes';
import { json, NO_CONTENT, refusal } from './responses';
import { findRoute } from './route';

const API = '/members/api/';
const ROUTES = [...PORTAL_ROUTES, ...COMMENT_ROUTES, ANNOUNCEMENT_ROUTE];
const SAMPLE_ERROR = 'This is a sample error. The inspector has forms set to fail.';

/** Stands in for Ghost's members back end, for the local developer. It sends and stores nothing. */
export class Members {
  private readonly files: ReadonlyMap<string, AppFile>;

  /** The apps' files are served below `filesPath`. */
  constructor(
    private readonly session: Session,
    filesPath: string,
    files: readonly AppFile[] = [],
  ) {
    this.files = new Map(files.map((each) => [`${filesPath}${each.app}/${each.name}`, each]));
  }

  /** Undefined for a request that the site should respond to, as `serve` would. */
  async handle(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<SiteResponse | undefined> {
    const { view } = this.session;
    if (!view || !isLocal(request) || !isSameOrigin(request)) return undefined;
    const { method, url = '' } = request;
    const [pathname = ''] = url.split('?');
    const sitePath = view.site.config.url.pathOf(pathname) ?? '';
    if (sitePath.startsWith(API)) {
      const query = new URLSearchParams(url.slice(pathname.length));
      return this.respondFromApi(request, response, view, sitePath.slice(API.length), query);
    }
    if (method !== 'GET') return undefined;
    // The comments app looks for a signed-in staff user in a hidden frame.
    if (sitePath === '/ghost/auth-frame/') return NO_CONTENT;
    if (sitePath === '/ghost/api/content/recommendations/') return recommendations(view, url);
    const app = this.files.get(pathname);
    const type = contentTypeOf(path.extname(pathname).slice(1));
    return app && { ...documentResponse(type, '', 'no-cache'), file: app.file };
  }

  /** A page for the local developer, whose apps talk to the preview. */
  adapt(page: SiteResponse, request: IncomingMessage): SiteResponse {
    const { view } = this.session;
    const isHtml = page.headers['content-type']?.startsWith('text/html');
    if (!view || !isHtml || typeof page.body !== 'string') return page;
    const addresses = { printed: view.site.services.ghostUrl, actual: baseOf(request, view) };
    return { ...page, body: redirectApps(page.body, { ...addresses, files: this.files }) };
  }

  private async respondFromApi(
    request: IncomingMessage,
    response: ServerResponse,
    view: SiteView,
    apiPath: string,
    query: URLSearchParams,
  ): Promise<SiteResponse> {
    const found = findRoute(ROUTES, request.method ?? '', apiPath);
    if (!found) return refusal(404, 'The preview has no sample for this request.');
    const { route, id } = found;
    const text = await readBody(request);
    if (text === undefined) return refusal(413, `That is over ${MAX_BODY_BYTES / 1024} KB.`);
    const body = parseBody(text);
    if (!body) return refusal(400, 'The body is not JSON.');
    if (route.needsMember && !accountOf(view))
      return refusal(401, 'Choose a member as the reader.');

    const outcome = route.isForm && view.switches.forms;
    if (outcome === 'hang' && !response.closed) await once(response, 'close');
    if (outcome === 'fail') return refusal(400, SAMPLE_ERROR);
    const signOut = (): Promise<void> =>
      this.session.setSwitches(({ switches }) => ({ ...switches, member: 'visitor' }));
    return route.respond({ view, id, query, body, base: baseOf(request, view), signOut });
  }
}

/** `isLocal` has checked the Host. */
function baseOf({ headers }: IncomingMessage, { site }: SiteView): string {
  return `http://${headers.host}${site.config.url.subdirectory}`;
}

function parseBody(text: string): Record<string, unknown> | undefined {
  try {
    return fieldsOf(JSON.parse(text || '{}'));
  } catch {
    return undefined;
  }
}

/** With one-click subscribing on, Portal would sign the sample member up at the other site. */
async function recommendations({ site }: SiteView, url: string): Promise<SiteResponse> {
  const response = await respond(site, url);
  if (response.status !== 200) return response;
  const withoutOneClick = (key: string, value: unknown): unknown =>
    key === 'one_click_subscribe' ? false : value;
  return json(JSON.parse(String(response.body), withoutOneClick));
}
