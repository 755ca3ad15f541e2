import zlib from 'node:zlib';
import type { PostRecord } from '../../records';

/** A post's `html` and `plaintext`, compressed and outside the JavaScript heap. */
export interface PackedText {
  readonly bytes: Buffer;
  /** In bytes before compression; null where the field is. */
  readonly htmlLength: number | null;
  readonly hasPlaintext: boolean;
}

const SLAB_SIZE = 2 ** 22;
const FAST = {
  params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1, [zlib.constants.BROTLI_PARAM_LGWIN]: 18 },
};

/**
 * One curly quote makes a string take two bytes a character, so a large export's text would need
 * more memory than its file. Packed, it needs about a third.
 */
export class TextPacker {
  private slab = Buffer.alloc(0);

  pack({ html, plaintext }: PostRecord): PackedText {
    const packed = zlib.brotliCompressSync((html ?? '') + (plaintext ?? ''), FAST);
    if (packed.length > this.slab.length) {
      this.slab = Buffer.allocUnsafeSlow(Math.max(SLAB_SIZE, packed.length));
    }
    // Copied, as zlib's result would hold on to a whole working buffer.
    const bytes = this.slab.subarray(0, packed.copy(this.slab));
    this.slab = this.slab.subarray(bytes.length);
    const htmlLength = html === null ? null : Buffer.byteLength(html);
    return { bytes, htmlLength, hasPlaintext: plaintext !== null };
  }
}

/** The record then unpacks its text on each read, so what outlives a request should not copy it. */
export function withPackedText(post: PostRecord, text: PackedText): PostRecord {
  const { bytes, htmlLength, hasPlaintext } = text;
  const unpack = (start: number, end?: number): string =>
    zlib.brotliDecompressSync(bytes).toString('utf8', start, end);
  return {
    ...post,
    get html() {
      return htmlLength === null ? null : unpack(0, htmlLength);
    },
    get plaintext() {
      return hasPlaintext ? unpack(htmlLength ?? 0) : null;
    },
  };
}
