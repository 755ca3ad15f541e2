import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Express } from 'express';
import { lazyPackage, once } from '../cache/once';
import { orElse } from '../cache/soon';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { CACHE, PLAIN_TEXT } from '../site/answer';

export type Request = IncomingMessage & { readonly method: string; readonly url: string };
export type Handler = (request: Request, response: ServerResponse) => unknown;

const HEALTH_PATH = '/healthz';
/** No file's path ends in a slash. */
const PAGE_PATH = /^[^?#]*\/(?:\?|$)/;

const express = lazyPackage<() => Express>('express');

/**
 * Runs one handler, and never shows a stack trace to a visitor. Whatever may be a file goes through
 * Express, for its ranges and conditions. A page has no use for those, and is spared their cost.
 */
export function createListener(
  handler: Handler,
  report: Report,
  adopt: (app: Express) => void,
): RequestListener {
  const guarded: RequestListener = (request, response) => {
    if (request.url === HEALTH_PATH) return sendText(response, 200, 'ok\n');
    void orElse(
      () => handler(request as Request, response),
      (error) => {
        const message = `${request.url?.split('?')[0]} failed: ${messageOf(error)}`;
        report({ code: 'internal-error', severity: 'error', message });
        if (response.headersSent) response.destroy();
        else sendText(response, 500, 'Internal server error');
      },
    );
  };
  const app = once(() => {
    const made = express()().disable('x-powered-by').use(guarded);
    adopt(made);
    return made;
  });
  return (request, response) =>
    (PAGE_PATH.test(request.url ?? '') ? guarded : app())(request, response);
}

function sendText(response: ServerResponse, status: number, text: string): void {
  const headers = {
    'content-type': PLAIN_TEXT,
    'content-length': Buffer.byteLength(text),
    'cache-control': CACHE.never,
  };
  response.writeHead(status, headers).end(text);
}
