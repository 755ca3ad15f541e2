import express, { type Express, type RequestHandler } from 'express';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { CACHE } from '../site/answer';

const HEALTH_PATH = '/healthz';

/** An Express application around one handler, which never shows a stack trace to a visitor. */
export function createApp(handler: RequestHandler, report: Report): Express {
  const app = express();
  app.disable('x-powered-by');
  app.use(async (request, response, next) => {
    try {
      if (request.url !== HEALTH_PATH) return await handler(request, response, next);
      response.set('cache-control', CACHE.never).type('text').send('ok\n');
    } catch (error) {
      const message = `${request.url.split('?')[0]} failed: ${messageOf(error)}`;
      report({ code: 'internal-error', severity: 'error', message });
      if (response.headersSent) response.destroy();
      else response.status(500).type('text').send('Internal server error');
    }
  });
  return app;
}
