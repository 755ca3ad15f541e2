import zlib from 'node:zlib';
import { once } from '../util/once';
import type { SiteResponse } from '../render/response';

/** Pages come out about 3% larger than at the default level, in three quarters of the time. */
const GZIP_OPTIONS = { level: 4 };
const MIN_COMPRESSED_LENGTH = 1024;

/** The headers of a request that choose the form of its response. */
export interface Conditions {
  readonly 'if-none-match'?: string | null;
  readonly 'accept-encoding'?: string | null;
}

/** The response as bytes, with its length and ETag. The page cache keeps this form. */
export function asBytes(response: SiteResponse): SiteResponse {
  if (response.headers['content-length']) return response;
  const body = Buffer.from(response.body);
  const headers: Record<string, string> = {
    'content-length': `${body.length}`,
    ...response.headers,
  };
  // Weak, because the compressed form shares it. It only tells apart the versions of one address.
  if (response.status === 200) headers.etag = `W/"${body.length}-${zlib.crc32(body)}"`;
  if (body.length < MIN_COMPRESSED_LENGTH) return { ...response, headers, body };
  headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : 'Accept-Encoding';
  // On this thread, since handing a page to another and back costs as much as compressing it.
  const gzipped = once(() => zlib.gzipSync(body, GZIP_OPTIONS));
  return { gzipped, ...response, headers, body };
}

/** The form that this client asks for: plain, compressed, or 304 if it has the page already. */
export function encodeFor(conditions: Conditions, response: SiteResponse): SiteResponse {
  const plain = asBytes(response);
  if (matchesEtag(conditions, plain.headers.etag)) {
    const kept = Object.entries(plain.headers).filter(([name]) => !name.startsWith('content-'));
    return { ...plain, status: 304, headers: Object.fromEntries(kept), body: '' };
  }
  if (!plain.gzipped || !acceptsGzip(conditions)) return plain;
  const body = plain.gzipped();
  const headers = {
    'content-encoding': 'gzip',
    ...plain.headers,
    'content-length': `${body.length}`,
  };
  return { ...plain, headers, body };
}

function matchesEtag({ 'if-none-match': known }: Conditions, etag: string | undefined): boolean {
  return !!etag && !!known && (known === '*' || known.includes(etag.slice('W/'.length)));
}

function acceptsGzip({ 'accept-encoding': header }: Conditions): boolean {
  return !!header && /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(header);
}
