import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import type { Response as ExpressResponse } from 'express';
import { andThen } from '../cache/soon';
import type { Answer } from '../site/answer';
import { type Encoded, Reply } from './reply';

/** Writes a reply, or streams a file with ranges and conditions. */
export function send(
  request: IncomingMessage,
  response: ServerResponse,
  found: Reply | Answer,
): void | Promise<void> {
  if (!(found instanceof Reply)) return sendFile(response as ExpressResponse, found);
  return andThen(found.encode(request.headers), (encoded) => write(response, encoded));
}

export function write(response: ServerResponse, { status, headers, body }: Encoded): void {
  response.writeHead(status, headers).end(body);
}

function sendFile(response: ExpressResponse, { file = '', headers }: Answer): void {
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
