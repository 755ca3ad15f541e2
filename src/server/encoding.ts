import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { once } from '../util/once';
import type { SiteResponse } from '../render/response';

const gzip = promisify(zlib.gzip);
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
    ...response.headers,
    'content-length': `${body.length}`,
  };
  // Weak, because the compressed form shares it. It only tells apart the versions of one address.
  if (response.status === 200) headers.etag = `W/"${body.length}-${zlib.crc32(body)}"`;
  if (body.length < MIN_COMPRESSED_LENGTH) return { ...response, headers, body };
  headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : 'Accept-Encoding';
  return { ...response, headers, body, gzipped: once(() => gzip(body)) };
}

/** The form that this client asks for: plain, compressed, or 304 if it has the page already. */
export async function encodeFor(
  conditions: Conditions,
  response: SiteResponse,
): Promise<SiteResponse> {
  const plain = asBytes(response);
  if (matchesEtag(conditions, plain.headers.etag)) {
    const kept = Object.entries(plain.headers).filter(([name]) => !name.startsWith('content-'));
    return { ...plain, status: 304, headers: Object.fromEntries(kept), body: '' };
  }
  if (!plain.gzipped || !acceptsGzip(conditions)) return plain;
  const body = await plain.gzipped();
  const added = { 'content-encoding': 'gzip', 'content-length': `${body.length}` };
  return { ...plain, headers: { ...plain.headers, ...added }, body };
}

function matchesEtag({ 'if-none-match': known }: Conditions, etag: string | undefined): boolean {
  return !!etag && !!known && (known === '*' || known.includes(etag.slice('W/'.length)));
}

function acceptsGzip({ 'accept-encoding': header }: Conditions): boolean {
  return !!header && /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(header);
}
