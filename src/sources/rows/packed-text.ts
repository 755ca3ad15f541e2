import zlib from 'node:zlib';
import type { PostRecord } from '../../content/records';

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

const PACKED = Symbol('packed text');

interface PackedPost {
  readonly [PACKED]: PackedText;
}

function unpack({ bytes }: PackedText, start: number, end?: number): string {
  return zlib.brotliDecompressSync(bytes).toString('utf8', start, end);
}

/** Shared by all records: getters of their own would cost each a few kilobytes. */
const ACCESSORS: PropertyDescriptorMap = {
  html: {
    enumerable: true,
    get(this: PackedPost) {
      const text = this[PACKED];
      return text.htmlLength === null ? null : unpack(text, 0, text.htmlLength);
    },
  },
  plaintext: {
    enumerable: true,
    get(this: PackedPost) {
      const text = this[PACKED];
      return text.hasPlaintext ? unpack(text, text.htmlLength ?? 0) : null;
    },
  },
};

/** The record then unpacks its text on each read, so what outlives a request should not copy it. */
export function withPackedText(post: PostRecord, text: PackedText): PostRecord {
  const fields = Object.entries(post).filter(([name]) => !Object.hasOwn(ACCESSORS, name));
  const record = Object.defineProperty(Object.fromEntries(fields), PACKED, { value: text });
  return Object.defineProperties(record, ACCESSORS) as PostRecord;
}
