import fs from 'node:fs';
import { Readable } from 'node:stream';
import type { SiteResponse } from '../render/response';
import { encodeFor } from './encoding';
import type { Embedding } from './middleware';

const WITHOUT_BODY = [204, 304];

/** Responds to a web Request. Only its path and query are read: links use the site's own URL. */
export async function respondToFetch(
  { responder, readerOf }: Embedding,
  request: Request,
): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const found = await responder.respond(request.method, pathname + search, await readerOf(request));
  if (found.file) return fileResponse(found, request);

  // Whatever serves the Response decides on compression.
  const { status, headers, body } = encodeFor(
    { 'if-none-match': request.headers.get('if-none-match') },
    found,
  );
  const isEmpty = request.method === 'HEAD' || WITHOUT_BODY.includes(status);
  return new Response(isEmpty ? null : new Uint8Array(body as Buffer), { status, headers });
}

async function fileResponse(
  { file = '', headers: own }: SiteResponse,
  request: Request,
): Promise<Response> {
  const { size, mtimeMs } = await fs.promises.stat(file);
  const etag = `W/"${size.toString(16)}-${Math.floor(mtimeMs).toString(16)}"`;
  const headers = new Headers({ ...own, etag, 'accept-ranges': 'bytes' });
  if (request.headers.get('if-none-match')?.includes(etag)) {
    return new Response(null, { status: 304, headers });
  }
  // A weak ETag cannot vouch for a range, so `If-Range` gets the whole file.
  const range = request.headers.has('if-range')
    ? undefined
    : rangeOf(request.headers.get('range'), size);
  const { start, end } = range ?? { start: 0, end: size - 1 };
  if (range && start > end) {
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${size}` } });
  }
  if (range) headers.set('content-range', `bytes ${start}-${end}/${size}`);
  headers.set('content-length', String(end - start + 1));
  const isEmpty = request.method === 'HEAD' || size === 0;
  const body = isEmpty
    ? null
    : (Readable.toWeb(fs.createReadStream(file, { start, end })) as ReadableStream);
  return new Response(body, { status: range ? 206 : 200, headers });
}

/** One range only; for several, the whole file is a valid response. */
function rangeOf(header: string | null, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (first) return { start: Number(first), end: Math.min(last ? Number(last) : size, size - 1) };
  return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined;
}
