import type { IncomingMessage } from 'node:http';

export const MAX_BODY_LENGTH = 64 * 1024;

/** Undefined when it is too long. The rest is still read, so that the client gets its response. */
export async function readBody(request: IncomingMessage): Promise<string | undefined> {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) {
    if (text.length <= MAX_BODY_LENGTH) text += chunk;
  }
  return text.length > MAX_BODY_LENGTH ? undefined : text;
}
