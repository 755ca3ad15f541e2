import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Express } from 'express';
import { lazyPackage } from '../util/lazy-package';
import { once } from '../util/once';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { CACHE, PLAIN_TEXT } from '../render/response';

type Request = IncomingMessage & { readonly method: string; readonly url: string };

export interface Service {
  handler(request: Request, response: ServerResponse): unknown;
  /** Called with what the handler throws. */
  readonly report: Report;
  /** A health check waits for this. */
  readonly ready?: Promise<unknown>;
  /** Why a site that has loaded should get no traffic. Anyone can read it. */
  fault?(): Promise<string | undefined>;
}

const HEALTH_PATH = '/healthz';
/** No file's path ends in a slash. */
const PAGE_PATH = /^[^?#]*\/(?:\?|$)/;

const loadExpress = lazyPackage<() => Express>('express');

/**
 * Runs one handler, and never shows a stack trace to a visitor. Whatever may be a file goes through
 * Express, for its ranges and conditions. Pages need neither, and bypass it.
 */
export function createListener(service: Service): RequestListener {
  const { handler, report } = service;
  const handle: RequestListener = async (request, response) => {
    try {
      if (request.url === HEALTH_PATH) await sendHealth(response, service);
      else await handler(request as Request, response);
    } catch (error) {
      const message = `${request.url?.split('?')[0]} failed: ${messageOf(error)}`;
      report({ code: 'internal-error', severity: 'error', message });
      if (response.headersSent) response.destroy();
      else sendText(response, 500, 'Internal server error');
    }
  };
  const app = once(() => loadExpress()().disable('x-powered-by').use(handle));
  return (request, response) =>
    (PAGE_PATH.test(request.url ?? '') ? handle : app())(request, response);
}

async function sendHealth(response: ServerResponse, { ready, fault }: Service): Promise<void> {
  const [{ status }] = await Promise.allSettled([ready]);
  const problem = status === 'fulfilled' ? await fault?.() : 'The site cannot be loaded.';
  sendText(response, problem ? 503 : 200, `${problem ?? 'ok'}\n`);
}

function sendText(response: ServerResponse, status: number, text: string): void {
  const headers = {
    'content-type': PLAIN_TEXT,
    'content-length': Buffer.byteLength(text),
    'cache-control': CACHE.never,
  };
  response.writeHead(status, headers).end(text);
}
