import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { ApiError, errorBody } from '../api/errors';
import type { ApiResponse, Input } from '../api/pipeline';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { diskFault } from '../files/disk';
import { SiteIndex } from '../inventory/site-index';
import { CACHE, createResponse, type SiteResponse } from '../render/response';
import type { SiteLoadOptions } from '../site/options';
import type { ReloadableSite } from '../site/reloadable-site';
import { ContentRefresh } from './content-refresh';
import { Deployments } from './deployments';
import { AdminFolder } from './folder';
import { AdminKeys, type AdminUser, badKey, KEY_VARIABLES } from './keys';
import type { AdminRoute } from './route';
import { siteRoutes } from './site-routes';
import { themeRoutes } from './theme-routes';
import { readUpload } from './upload';
import { SECRET_VARIABLE, WebhookVerifier } from './webhook';

export interface AdminContext {
  readonly env: NodeJS.ProcessEnv;
  /** The real time, even where `--now` stops the site's. */
  readonly now: () => number;
  readonly report: Report;
  readonly log: (line: string) => void;
}

const ADMIN_API = /^\/ghost\/api\/(?:(?:v[234]|canary)\/)?admin(?:\/(.*?))?\/?$/;
const WEBHOOK = /^\/ghost\/webhook\/?$/;
/** Each is held in memory. */
const MAX_UPLOADS_AT_ONCE = 4;

/** What `serve --admin` adds: the Admin API, and the address for Ghost's webhooks. */
export class AdminServer {
  readonly site: ReloadableSite;
  private readonly routes: readonly AdminRoute[];
  private readonly refresh: ContentRefresh;
  private uploading = 0;

  private constructor(
    readonly deployments: Deployments,
    private readonly keys: AdminKeys,
    private readonly webhook: WebhookVerifier | undefined,
    private readonly context: AdminContext,
  ) {
    this.site = deployments.site;
    this.routes = [...themeRoutes(deployments), ...siteRoutes(deployments)];
    this.refresh = new ContentRefresh(this.site, context.report, context.log);
  }

  static async open(
    folder: string,
    options: SiteLoadOptions,
    context: AdminContext,
  ): Promise<AdminServer> {
    const keys = new AdminKeys(context.env, context.now);
    const secret = context.env[SECRET_VARIABLE];
    const webhook = secret ? new WebhookVerifier(secret, context.now) : undefined;
    if (keys.isEmpty && !webhook) {
      const variables = Object.values(KEY_VARIABLES).join(' or ');
      throw badKey(`--admin needs a key in ${variables}, or ${SECRET_VARIABLE}.`);
    }
    const deployments = await Deployments.open(new AdminFolder(folder, options), options);
    return new AdminServer(deployments, keys, webhook, context);
  }

  /** Undefined for a request that is the site's. */
  async respond(request: IncomingMessage): Promise<SiteResponse | undefined> {
    const target = this.site.current.config.url.pathOf(request.url?.split('?')[0] ?? '') ?? '';
    const api = ADMIN_API.exec(target);
    try {
      if (api) return responseOf(await this.call(request, api[1] ?? ''));
      if (!this.webhook || request.method !== 'POST' || !WEBHOOK.test(target)) return undefined;
      // Ghost waits only briefly for a response, so the fetch comes after it.
      if (await this.webhook.isNew(request)) this.refresh.request();
      return responseOf({ headers: {}, body: {} }, 202);
    } catch (error) {
      const refusal = error instanceof ApiError ? error : this.failure(target, error);
      return responseOf({ headers: {}, body: errorBody(refusal) }, refusal.status);
    }
  }

  private async call(request: IncomingMessage, target: string): Promise<ApiResponse> {
    // First, so that a stranger's body is never kept and learns nothing.
    const user = this.keys.userOf(request.headers.authorization);
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    for (const route of this.routes) {
      const input = route.method === method ? inputFrom(target, route.path) : undefined;
      if (!input) continue;
      const before = this.site.current;
      const response = await this.run(route, request, input, user);
      if (method !== 'GET') this.context.log(`Admin key ${user.id}: ${method} ${target}/`);
      const after = this.site.current;
      if (after !== before) new SiteIndex(after).diagnostics().forEach(this.context.report);
      return response;
    }
    const hint = 'It has themes, routes and redirects.';
    throw new ApiError('NotFoundError', "This server's Admin API has no such resource.", hint);
  }

  private async run(
    { upload, endpoint }: AdminRoute,
    request: IncomingMessage,
    input: Input,
    user: AdminUser,
  ): Promise<ApiResponse> {
    if (!upload) return endpoint.call(input, user);
    if (this.uploading >= MAX_UPLOADS_AT_ONCE) {
      throw new ApiError('TooManyRequestsError', 'Other uploads are under way.', 'Try again soon.');
    }
    this.uploading++;
    try {
      const { filename, bytes } = await readUpload(request, upload);
      // Ghost names a theme after its zip in this way.
      const name = filename.replace(/\.zip.*/is, '').replace(/[^\w@.-]/g, '-');
      return await endpoint.call({ name, extension: path.extname(filename) }, user, bytes);
    } finally {
      this.uploading--;
    }
  }

  private failure(target: string, error: unknown): ApiError {
    const message = `${target} failed: ${messageOf(error)}`;
    this.context.report({ code: 'internal-error', severity: 'error', message });
    return new ApiError(
      'InternalServerError',
      `This failed: ${diskFault(error) ?? 'see the log'}.`,
    );
  }
}

/** Undefined if the path is another route's. */
function inputFrom(target: string, routePath: string): Input | undefined {
  const found = new RegExp(`^${routePath.replace(':name', '([^/]+)')}$`).exec(target);
  // Of the characters in a theme's name, this is the only one that a client escapes.
  return found ? { name: found[1]?.replaceAll('%40', '@') } : undefined;
}

function responseOf({ headers, body }: ApiResponse, status = 200): SiteResponse {
  const all = { 'cache-control': CACHE.never, 'x-content-type-options': 'nosniff', ...headers };
  if (body === undefined) return createResponse(204, all, '');
  if (Buffer.isBuffer(body)) return { ...createResponse(status, all, ''), body };
  const type = { 'content-type': 'application/json; charset=utf-8' };
  return createResponse(status, { ...type, ...all }, JSON.stringify(body));
}
