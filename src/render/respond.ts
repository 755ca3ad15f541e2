import { STATUS_CODES } from 'node:http';
import { ApiError } from '../api/errors';
import { respondFromContentApi, isContentApiPath } from './content-api';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { OutsideFiles } from '../files/outside-files';
import type { Trace } from '../helpers/runtime/trace';
import { decodePath, encodeAddress, normalizedPath } from '../router/request-path';
import { type SiteResponse, CACHE, redirectResponse, errorResponse } from './response';
import { type PagePlan, planPage } from './plan-page';
import { renderPage } from './render-page';
import { errorPage, publicMessage } from './error-page';
import { renderFeed } from './feed';
import { respondWithSiteFile, respondWithThemeFile } from './files';
import { respondWithMarkdown } from './markdown-pages';
import { PASSWORD_PATH, PASSWORD_TEMPLATE, passwordPage } from './password-page';
import {
  forOneReader,
  type PrivateAccess,
  respondAsPrivateSite,
  secretFeedPath,
} from './private-site';
import { memberFor } from '../site/members';
import type { Reader } from '../site/options';
import type { SiteState } from '../site/site-state';
import type { Template } from '../themes/template';
import { resolvePath } from './resolve';
import { RequestState } from './request-state';

const MAX_URL_LENGTH = 8192;

export interface RespondOptions extends PrivateAccess {
  /** By default, the site's own `member`. */
  readonly member?: Reader | null;
  /** Filled in with what happens while the page is rendered. */
  readonly trace?: Trace;
  /** Renders the page, or the 404 page, with this template in place of its own. */
  readonly template?: Template;
  /** With `template`: the error that a path with no page stands for. By default, 404. */
  readonly errorStatus?: number;
}

/** The one way from a URL to a response. `target` is a path with its query, or a whole URL. */
export async function respond(
  site: SiteState,
  target: string,
  options: RespondOptions = {},
): Promise<SiteResponse> {
  const { member: reader = site.config.member, trace, template } = options;
  if (target.length > MAX_URL_LENGTH) {
    return errorResponse(414, `The URL is longer than ${MAX_URL_LENGTH} characters.`);
  }
  const { url } = site.config;
  const { pathname, search } = splitTarget(target);
  const path = template?.name === PASSWORD_TEMPLATE ? PASSWORD_PATH : url.pathOf(pathname);
  if (path === undefined) {
    return { ...errorResponse(404, `This site is at ${url.to('/')}`), isUnhandled: true };
  }
  if (path === '') return redirectResponse(301, `${pathname}/${search}`);

  const member = memberFor(reader, site.parts.content.store);
  const { dependencies } = site.services;
  const clock = (): number => {
    dependencies.note('clock');
    return site.clock();
  };
  const request = new RequestState(path, search, member, clock, trace);
  const found = await dispatch(site, request, options).catch((error) =>
    respondToError(site, request, error, template),
  );
  // A message or a hint may tell of any file of the theme.
  if (request.diagnostics.length > 0) dependencies.note('whole theme');
  const response = site.privateFeedKey ? forOneReader(found) : found;
  const isPersonal = member && !response.file;
  return {
    timeUsed: request.timeUsed,
    ...response,
    headers: isPersonal ? { ...response.headers, 'cache-control': CACHE.never } : response.headers,
    diagnostics: OutsideFiles.censorAll(request.diagnostics, site.config.outsideFiles),
    isUnhandled: response.status === 404 && !isContentApiPath(path),
  };
}

function splitTarget(target: string): { pathname: string; search: string } {
  const [, path = '', query = ''] =
    /^(?:https?:\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i.exec(target) ?? [];
  const pathname = encodeAddress(path.startsWith('/') ? path : `/${path}`);
  return { pathname, search: query === '?' ? '' : query };
}

/** In the order in which Ghost tries them. */
async function dispatch(
  site: SiteState,
  request: RequestState,
  options: RespondOptions,
): Promise<SiteResponse> {
  const { url, apiKey } = site.config;
  const { search, now } = request;
  const { template, isUnlocked } = options;
  if (template?.name === PASSWORD_TEMPLATE) return passwordPage(site, request);
  const path = decodePath(request.path);
  if (path !== undefined && isContentApiPath(path)) {
    const isLocked = !!site.privateFeedKey && !isUnlocked;
    return respondFromContentApi(site.services.api, { path, search, apiKey, now, isLocked });
  }
  const rule = site.parts.redirects.match(url.to(request.path), search, request.report);
  if (rule) return redirectResponse(rule.status, rule.location);
  const siteFile = path !== undefined && (await respondWithSiteFile(site, request, path));
  if (siteFile) return siteFile;

  const feedPath = path && secretFeedPath(site, path);
  const instead =
    site.privateFeedKey && !feedPath && (await respondAsPrivateSite(site, request, options));
  if (instead) return instead;
  const file =
    path && (respondWithThemeFile(site, request, path) ?? respondWithMarkdown(site, request, path));
  if (file) return file;
  const tidier = normalizedPath(request.path);
  if (tidier) return { ...redirectResponse(301, url.to(tidier) + search), isNormalizing: true };
  // The stray quote is in Ghost's message too, and themes print it.
  if (path === undefined) return errorPage(site, request, 404, 'Page not found"');
  return respondToRoute(site, request, feedPath || path, template, options.errorStatus);
}

async function respondToRoute(
  site: SiteState,
  request: RequestState,
  path: string,
  template?: Template,
  status = 404,
): Promise<SiteResponse> {
  const resolved = resolvePath(site, request, path);
  const render = (plan: PagePlan): Promise<SiteResponse> =>
    renderPage(site, request, template ? { ...plan, template } : plan);
  switch (resolved.kind) {
    case 'page':
      return render(planPage(site, request, resolved.route, resolved.routeData));
    case 'feed':
      return renderFeed(site, request, resolved.name, resolved.routeData.data);
    case 'redirect':
      return redirectResponse(
        301,
        site.config.url.to(resolved.to.replace(/^[/\\]+/, '/')) +
          (resolved.dropsQuery ? '' : request.search),
      );
    case 'missing': {
      if (!template) return errorPage(site, request, 404, resolved.message);
      const message = status === 404 ? resolved.message : STATUS_CODES[status];
      const data = { statusCode: status, message, errorDetails: [] };
      return render(planPage(site, request, { kind: 'error', status }, { data }));
    }
  }
}

async function respondToError(
  site: SiteState,
  request: RequestState,
  error: unknown,
  template?: Template,
): Promise<SiteResponse> {
  if (error instanceof ApiError) {
    const { message, hint } = error;
    const { file } = site.parts.routes;
    request.report({ code: 'bad-filter', severity: 'error', message, hint, file });
    return errorPage(site, request, error.status, message);
  }
  if (!(error instanceof PlanchetteError)) throw error;
  request.report(error.diagnostic);
  const message = publicMessage(site, error.diagnostic);
  // The caller asked about one template, so the theme's error page stays out of the trace. It may
  // also list posts, which are not for a reader who is still at the password page.
  const isPlain = template || (site.privateFeedKey && request.path === PASSWORD_PATH);
  return isPlain ? errorResponse(500, message) : errorPage(site, request, 500, message);
}
