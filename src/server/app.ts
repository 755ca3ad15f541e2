import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Express } from 'express';
import { lazyPackage, once } from '../cache/once';
import { andThen, orElse, type Soon } from '../cache/soon';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { CACHE, PLAIN_TEXT } from '../site/answer';
import type { PlainRequest } from './plain-http';
import type { Encoded } from './reply';
import { write } from './send';
import { type QuickAnswer, Shortcut } from './shortcut';

type Request = IncomingMessage & { readonly method: string; readonly url: string };

export interface Service {
  handler(request: Request, response: ServerResponse): unknown;
  /** Gives what `handler` would send for a page, so that it can take the shortcut. */
  page?(request: PlainRequest): Soon<Encoded>;
  /** Told of what the handler throws. */
  readonly report: Report;
  /** A health check waits for this. */
  readonly ready?: Promise<unknown>;
}

const HEALTH_PATH = '/healthz';
/** No file's path ends in a slash. */
const PAGE_PATH = /^[^?#]*\/(?:\?|$)/;

const loadExpress = lazyPackage<() => Express>('express');

/**
 * Runs one handler, and never shows a stack trace to a visitor. Whatever may be a file goes through
 * Express, for its ranges and conditions. A page has no use for those, and is spared their cost.
 */
export function attach(
  server: Server,
  { handler, page, report, ready }: Service,
  adopt: (app: Express) => void,
): void {
  const shortcuts = new WeakMap<Socket, Shortcut>();
  const handle = (request: IncomingMessage, response: ServerResponse): unknown => {
    const begun = shortcuts.get(request.socket)?.handOver(response);
    if (begun) return andThen(begun, (encoded) => write(response, encoded));
    if (request.url === HEALTH_PATH) return answerHealth(response, ready);
    return handler(request as Request, response);
  };
  const guarded: RequestListener = (request, response) => {
    const answering = orElse(
      () => handle(request, response),
      (error) => {
        const message = `${request.url?.split('?')[0]} failed: ${messageOf(error)}`;
        report({ code: 'internal-error', severity: 'error', message });
        if (response.headersSent) response.destroy();
        else sendText(response, 500, 'Internal server error');
      },
    );
    // With a listener, Node leaves open a connection that is silent because it waits for us.
    if (answering instanceof Promise) response.on('timeout', () => {});
  };
  const app = once(() => {
    const express = loadExpress();
    const made = express().disable('x-powered-by').use(guarded);
    adopt(made);
    return made;
  });
  server.on('request', (request, response) =>
    (PAGE_PATH.test(request.url ?? '') ? guarded : app())(request, response),
  );
  if (!page) return;
  const answer: QuickAnswer = (request) =>
    PAGE_PATH.test(request.url) ? page(request) : undefined;
  server.on('connection', (socket) => shortcuts.set(socket, new Shortcut(socket, answer)));
}

async function answerHealth(response: ServerResponse, ready: Service['ready']): Promise<void> {
  const [{ status }] = await Promise.allSettled([ready]);
  if (status === 'fulfilled') sendText(response, 200, 'ok\n');
  else sendText(response, 503, 'The site cannot be loaded.\n');
}

function sendText(response: ServerResponse, status: number, text: string): void {
  const headers = {
    'content-type': PLAIN_TEXT,
    'content-length': Buffer.byteLength(text),
    'cache-control': CACHE.never,
  };
  response.writeHead(status, headers).end(text);
}
