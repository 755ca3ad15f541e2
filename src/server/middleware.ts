import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SiteUrl } from '../content/site-url';
import { PlanchetteError } from '../diagnostics/diagnostic';
import type { SiteResponse } from '../render/response';
import type { Reader } from '../site/options';
import type { Middleware } from './public-types';
import type { Responder } from './responder';
import { send } from './send';

type ExpressRequest = IncomingMessage & { originalUrl?: string; baseUrl?: string };

export interface Embedding {
  readonly responder: Responder;
  readonly url: SiteUrl;
  /** Undefined leaves the choice to the site's own `member`. */
  readerOf(request: unknown): Promise<Reader | null | undefined>;
}

/** A slash, `/amp/` and letter case are each fixed by a redirect of their own. */
const MAX_NORMALIZING_REDIRECTS = 3;

/** Express 4 does not await a handler, so errors go to `next` by hand. */
export function createMiddleware(embedding: Embedding, fallthrough: boolean): Middleware {
  const { responder, url, readerOf } = embedding;
  const handle = async (request: ExpressRequest, response: ServerResponse): Promise<boolean> => {
    const { method = 'GET', originalUrl = request.url ?? '/', baseUrl = '' } = request;
    if (fallthrough && method !== 'GET' && method !== 'HEAD' && !isForApi(originalUrl, url))
      return false;
    if (!url.to('/').toLowerCase().startsWith(`${baseUrl.toLowerCase()}/`))
      throw wrongMount(baseUrl, url);
    const found = await responder.respond(method, originalUrl, await readerOf(request));
    if (fallthrough && (await leadsNowhere(found, responder))) return false;
    send(request, response, found);
    return true;
  };
  return (request, response, next) => {
    handle(request, response).then((isHandled) => isHandled || next(), next);
  };
}

function isForApi(target: string, url: SiteUrl): boolean {
  return target.startsWith(url.to('/ghost/api/'));
}

/** The host's `/blog/login` must not be redirected to a `/blog/login/` that we do not have. */
async function leadsNowhere(found: SiteResponse, responder: Responder): Promise<boolean> {
  let response = found;
  for (let hop = 0; hop < MAX_NORMALIZING_REDIRECTS && response.isNormalizing; hop++) {
    response = await responder.respond('GET', response.headers.location ?? '', 'visitor');
  }
  return !!response.isUnhandled;
}

function wrongMount(mount: string, url: SiteUrl): PlanchetteError {
  return new PlanchetteError({
    code: 'bad-option',
    message: `The middleware is mounted at ${mount}, but the site's URL is ${url.base}.`,
    hint: `Create the site with url: '${url.origin}${mount}'.`,
  });
}
