import { ApiError } from '../api/errors';
import { answerContentApi, isContentApiPath } from '../api/http';
import { PlanchetteError } from '../diagnostics/diagnostic';
import type { Trace } from '../helpers/kit/trace';
import { decodePath, encodeAddress, tidierPath } from '../router/request-path';
import { type Answer, answer, CACHE, redirect, refusal } from './answer';
import { drawPage, planPage } from './draw';
import { errorPage, publicMessage } from './error-page';
import { drawFeed } from './feed';
import { answerFile } from './files';
import { memberFor } from './members';
import type { Reader } from './options';
import type { Publication } from './publication';
import { resolvePath } from './resolve';
import { Visit } from './visit';

const MAX_URL_LENGTH = 8192;

export interface RespondOptions {
  /** By default, the site's own `member`. */
  readonly member?: Reader | null;
  /** Filled in with what happens while the page is drawn. */
  readonly trace?: Trace;
}

/** The one way from a URL to a response. `target` is a path with its query, or a whole URL. */
export async function respond(
  site: Publication,
  target: string,
  { member = site.config.member, trace }: RespondOptions = {},
): Promise<Answer> {
  if (target.length > MAX_URL_LENGTH) {
    return refusal(414, `The URL is longer than ${MAX_URL_LENGTH} characters.`);
  }
  const { url } = site.config;
  const { pathname, search } = splitTarget(target);
  const path = url.pathOf(pathname);
  if (path === undefined) {
    return { ...refusal(404, `This site is at ${url.to('/')}`), isUnclaimed: true };
  }
  if (path === '') return redirect(301, `${pathname}/${search}`);

  const reader = memberFor(member, site.parts.content.store);
  const visit = new Visit(path, search, reader, site.clock, trace);
  const found = await answerVisit(site, visit);
  const isPersonal = reader && !found.file;
  return {
    ...found,
    headers: isPersonal ? { ...found.headers, 'cache-control': CACHE.never } : found.headers,
    diagnostics: visit.diagnostics,
    clockReading: visit.clockReading,
    isUnclaimed: found.status === 404 && !isContentApiPath(path),
  };
}

function splitTarget(target: string): { pathname: string; search: string } {
  const [, path = '', query = ''] =
    /^(?:https?:\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i.exec(target) ?? [];
  const pathname = encodeAddress(path.startsWith('/') ? path : `/${path}`);
  return { pathname, search: query === '?' ? '' : query };
}

/** In the order in which Ghost tries them. */
async function answerVisit(site: Publication, visit: Visit): Promise<Answer> {
  const { url, apiKey } = site.config;
  const { search, now } = visit;
  const path = decodePath(visit.path);
  if (path !== undefined && isContentApiPath(path)) {
    const { status, headers, body } = answerContentApi(site.services.api, {
      path,
      search,
      apiKey,
      now,
    });
    return answer(status, headers, body);
  }
  const rule = site.parts.redirects.match(url.to(visit.path), search);
  if (rule) return redirect(rule.status, rule.location);
  const file = path !== undefined && (await answerFile(site, visit, path));
  if (file) return file;
  const tidier = tidierPath(visit.path);
  if (tidier) return { ...redirect(301, url.to(tidier) + search), isRespelling: true };
  if (path === undefined) return errorPage(site, visit, 404, 'Page not found"');
  return answerRoute(site, visit, path).catch((error) => answerMistake(site, visit, error));
}

async function answerRoute(site: Publication, visit: Visit, path: string): Promise<Answer> {
  const resolved = resolvePath(site, visit, path);
  switch (resolved.kind) {
    case 'page':
      return drawPage(site, visit, planPage(site, visit, resolved.route, resolved.found));
    case 'feed':
      return drawFeed(site, visit, resolved.name, resolved.found.data);
    case 'redirect':
      return redirect(301, site.config.url.to(resolved.to.replace(/^[/\\]+/, '/')) + visit.search);
    case 'missing':
      return errorPage(site, visit, 404, resolved.message);
  }
}

function answerMistake(site: Publication, visit: Visit, error: unknown): Promise<Answer> {
  if (error instanceof ApiError) {
    const { message, hint } = error;
    const { file } = site.parts.routes;
    visit.report({ code: 'bad-filter', severity: 'error', message, hint, file });
    return errorPage(site, visit, error.status, message);
  }
  if (!(error instanceof PlanchetteError)) throw error;
  visit.report(error.diagnostic);
  return errorPage(site, visit, 500, publicMessage(site, error.diagnostic));
}
