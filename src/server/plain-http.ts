/** The bytes of the plainest HTTP/1.1 exchange. Whatever is in any way unusual is left to Node. */
import { type IncomingHttpHeaders, STATUS_CODES } from 'node:http';
import { memoize } from '../cache/memoize';
import type { Encoded } from './reply';

export interface PlainRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
}

/** Well below what Node refuses. */
const MOST_BYTES = 8192;
const WHOLE_GET = /^GET (\/[!-~]*) HTTP\/1\.1\r\n(?:[\w-]+:[\t -~]*\r\n)+\r\n$/;
/** These bear on where a request ends, or on what becomes of the connection. */
const FRAMING =
  /\n(?:content-length|transfer-encoding|upgrade|expect|(?:proxy-)?connection(?!: keep-alive\r)):/i;
const UNPRINTABLE = /[^ -~]/;

const dateAt = memoize(1, (second: number) => new Date(second * 1000).toUTCString());

/** Undefined unless the bytes are exactly one GET, with a host, no body and no header twice. */
export function readPlainRequest(bytes: Buffer): PlainRequest | undefined {
  if (bytes.length > MOST_BYTES) return undefined;
  const text = bytes.toString('latin1');
  const url = WHOLE_GET.exec(text)?.[1];
  if (!url || FRAMING.test(text)) return undefined;

  const headers: Record<string, string> = {};
  for (let start = text.indexOf('\n') + 1; start < text.length - 2;) {
    const colon = text.indexOf(':', start);
    const end = text.indexOf('\r', colon);
    const name = text.slice(start, colon).toLowerCase();
    if (headers[name] !== undefined) return undefined;
    headers[name] = text.slice(colon + 1, end).trim();
    start = end + 2;
  }
  return headers.host ? { method: 'GET', url, headers } : undefined;
}

/** A response's status line and headers; undefined if a header needs a closer look. */
export function plainHead({ status, headers }: Encoded): string | undefined {
  let head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n`;
  for (const name in headers) {
    const value = headers[name] as string;
    if (UNPRINTABLE.test(value)) return undefined;
    head += `${name}: ${value}\r\n`;
  }
  return `${head}Date: ${dateAt(Math.floor(Date.now() / 1000))}\r\n\r\n`;
}
