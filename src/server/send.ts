import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import type { Response as ExpressResponse } from 'express';
import type { SiteResponse } from '../render/response';
import { encodeFor } from './encoding';

/** Writes a response, or streams its file with ranges and conditions. */
export function send(
  request: IncomingMessage,
  response: ServerResponse,
  found: SiteResponse,
): void {
  if (found.file) return sendFile(response as ExpressResponse, found);
  const { status, headers, body } = encodeFor(request.headers, found);
  response.writeHead(status, headers).end(body);
}

function sendFile(response: ExpressResponse, { file = '', headers }: SiteResponse): void {
  const options = {
    root: path.dirname(file),
    headers,
    cacheControl: false,
    dotfiles: 'allow',
  } as const;
  response.sendFile(path.basename(file), options, (error?: Error & { status?: number }) => {
    // A range that the file cannot satisfy, or a file that has just been deleted.
    if (error && !response.headersSent)
      response
        .status(error.status ?? 500)
        .type('text')
        .end();
  });
}
