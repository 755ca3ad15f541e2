import { transcode } from 'node:buffer';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { codeUnitsOf } from '../cache/code-units';
import type { Soon } from '../cache/soon';
import type { Response } from '../site/respond';

const gzip = promisify(zlib.gzip);
const SMALLEST_WORTH_COMPRESSING = 1024;

export interface Encoded {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer;
}

/** The headers of a request that choose the form of its reply. */
export interface Conditions {
  readonly 'if-none-match'?: string | null;
  readonly 'accept-encoding'?: string | null;
}

/** A response as bytes, with its ETag, in each form that a client may ask for. */
export class Reply {
  readonly clockReading: number | undefined;
  readonly isUnclaimed: boolean;
  readonly isRespelling: boolean;
  readonly plain: Encoded;
  private compressed?: Soon<Encoded>;

  constructor(
    { status, headers, body, clockReading, isUnclaimed = false, isRespelling = false }: Response,
    etag?: string,
  ) {
    const bytes = typeof body === 'string' ? utf8Of(body) : body;
    const all: Record<string, string> = Object.assign({}, headers);
    all['content-length'] = String(bytes.length);
    // Weak, because the compressed form shares it.
    if (status === 200) all.etag = etag ?? etagOf(bytes);
    if (bytes.length >= SMALLEST_WORTH_COMPRESSING) {
      all.vary = all.vary ? `${all.vary}, Accept-Encoding` : 'Accept-Encoding';
    }
    this.plain = { status, headers: all, body: bytes };
    this.clockReading = clockReading;
    this.isUnclaimed = isUnclaimed;
    this.isRespelling = isRespelling;
  }

  encode({ 'if-none-match': ifNoneMatch, 'accept-encoding': accepted }: Conditions): Soon<Encoded> {
    const { etag } = this.plain.headers;
    if (etag && ifNoneMatch && (ifNoneMatch === '*' || ifNoneMatch.includes(etag.slice(2)))) {
      const kept = Object.entries(this.plain.headers).filter(
        ([name]) => !name.startsWith('content-'),
      );
      return { status: 304, headers: Object.fromEntries(kept), body: Buffer.alloc(0) };
    }
    const isSmall = this.plain.body.length < SMALLEST_WORTH_COMPRESSING;
    if (isSmall || !acceptsGzip(accepted)) return this.plain;
    return (this.compressed ??= this.compress());
  }

  private async compress(): Promise<Encoded> {
    const { status, headers, body: plain } = this.plain;
    const body = await gzip(plain);
    const added = { 'content-encoding': 'gzip', 'content-length': `${body.length}` };
    // Later requests then need not wait.
    return (this.compressed = { status, headers: { ...headers, ...added }, body });
  }
}

/** Up to four times as fast as `Buffer.from`, for a page with a curly quote in it. */
function utf8Of(text: string): Buffer {
  try {
    return transcode(codeUnitsOf(text).bytes.subarray(0, text.length * 2), 'utf16le', 'utf8');
  } catch {
    // Half of a surrogate pair, as where an excerpt is cut.
    return Buffer.from(text);
  }
}

/** A checksum will do, since a tag only tells apart the versions of one address. */
function etagOf(bytes: Buffer): string {
  return `W/"${bytes.length}-${zlib.crc32(bytes)}"`;
}

function acceptsGzip(header: string | null | undefined): boolean {
  return !!header && /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(header);
}
