import { andThen, type Soon } from '../cache/soon';
import type { Report } from '../diagnostics/diagnostic';
import type { Answer } from '../site/answer';
import type { Service } from './app';
import type { PlainRequest } from './plain-http';
import type { Reply } from './reply';
import type { Responder } from './responder';
import { send } from './send';
import type { TokenReader } from './tokens';

/** Serves a site that may still be loading: early requests wait for it. */
export function siteService(
  ready: Promise<Responder>,
  report: Report,
  tokens?: TokenReader,
): Service {
  let responder: Responder | undefined;
  // Whoever loads the site is told if that fails.
  ready.then((loaded) => (responder = loaded)).catch(() => {});

  const findLater = async ({ method, url, headers }: PlainRequest): Promise<Reply | Answer> =>
    (await ready).answer(method, url, await tokens?.memberOf(headers));
  const find = (request: PlainRequest): Soon<Reply | Answer> =>
    responder && !tokens ? responder.answer(request.method, request.url) : findLater(request);
  return {
    handler: (request, response) =>
      andThen(find(request), (found) => send(request, response, found)),
    // Only a file is no reply.
    page: (request) => andThen(find(request), (found) => (found as Reply).encode(request.headers)),
    report,
    ready,
  };
}
