import { transcode } from 'node:buffer';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Soon } from '../cache/soon';
import type { Response } from '../site/respond';

const gzip = promisify(zlib.gzip);
const SMALLEST_WORTH_COMPRESSING = 1024;
/** Holds nothing from one call to the next. */
const SCRATCH = Buffer.allocUnsafeSlow(2 ** 20);

export interface Encoded {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer;
}

export interface Conditions {
  readonly ifNoneMatch?: string | null;
  readonly acceptEncoding?: string | null;
}

/** A response as bytes, with its ETag, in each form that a client may ask for. */
export class Reply {
  readonly clockReading: number | undefined;
  readonly isUnclaimed: boolean;
  readonly isRespelling: boolean;
  readonly plain: Encoded;
  private compressed?: Promise<Encoded>;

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

  encode({ ifNoneMatch, acceptEncoding }: Conditions): Soon<Encoded> {
    const { etag } = this.plain.headers;
    if (etag && ifNoneMatch && (ifNoneMatch === '*' || ifNoneMatch.includes(etag.slice(2)))) {
      const kept = Object.entries(this.plain.headers).filter(
        ([name]) => !name.startsWith('content-'),
      );
      return { status: 304, headers: Object.fromEntries(kept), body: Buffer.alloc(0) };
    }
    const isSmall = this.plain.body.length < SMALLEST_WORTH_COMPRESSING;
    if (isSmall || !acceptsGzip(acceptEncoding)) return this.plain;
    return (this.compressed ??= gzip(this.plain.body).then((body) => ({
      ...this.plain,
      headers: {
        ...this.plain.headers,
        'content-encoding': 'gzip',
        'content-length': `${body.length}`,
      },
      body,
    })));
  }
}

/** Up to four times as fast as `Buffer.from`, for a page with a curly quote in it. */
function utf8Of(text: string): Buffer {
  if (text.length * 2 > SCRATCH.length) return Buffer.from(text);
  try {
    return transcode(SCRATCH.subarray(0, SCRATCH.write(text, 'utf16le')), 'utf16le', 'utf8');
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
