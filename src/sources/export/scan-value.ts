import { MIN_STORED_LENGTH } from '../../content/long-text';

export type ByteRange = readonly [start: number, end: number];

export interface ScannedValue {
  /** The index just past the value. */
  readonly end: number;
  /** Those of an object's own members that are long and valid strings, each with its quotes. */
  readonly longMembers: readonly { readonly key: ByteRange; readonly value: ByteRange }[];
}

const [SPACE, QUOTE, COMMA, COLON, BACKSLASH, LETTER_U] = [0x20, 0x22, 0x2c, 0x3a, 0x5c, 0x75];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

const IS_PLAIN = byteTable(/(?!["\\])[ -\xff]/);
const IS_ESCAPE = byteTable(/["\\/bfnrt]/);
const IS_HEX = byteTable(/[\da-f]/i);

/**
 * Finds where one JSON value ends, and leaves it to JSON.parse to check it. Undefined if it may go
 * on beyond these bytes.
 */
export function scanValue(bytes: Uint8Array, from: number): ScannedValue | undefined {
  const longMembers: ScannedValue['longMembers'][number][] = [];
  let [depth, lastString] = [0, [from, from] as ByteRange];
  let key: ByteRange | undefined;
  for (let index = from; index < bytes.length;) {
    const byte = bytes[index++] ?? 0;
    if (byte === QUOTE) {
      const [start, validEnd] = [index - 1, endOfText(bytes, index)];
      let end = validEnd;
      while (end < bytes.length && bytes[end] !== QUOTE) end = endOfText(bytes, end + 1);
      if (end >= bytes.length) return undefined;
      index = end + 1;
      if (depth === 0) return { end: index, longMembers };
      lastString = [start, index];
      if (depth === 1 && key && end === validEnd && end - start > MIN_STORED_LENGTH) {
        longMembers.push({ key, value: lastString });
      }
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      depth++;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      if (depth === 0) return { end: index - 1, longMembers };
      if (--depth === 0) return { end: index, longMembers };
    } else if (depth === 0 && (byte === COMMA || byte <= SPACE)) {
      return { end: index - 1, longMembers };
    }
    if (byte > SPACE) key = byte === COLON ? lastString : undefined;
  }
  return undefined;
}

/** The index of a string's closing quote, or of the first byte that no string may hold. */
function endOfText(bytes: Uint8Array, from: number): number {
  const { length } = bytes;
  let index = from;
  for (;;) {
    while (index < length && IS_PLAIN[bytes[index] as number]) index++;
    const escapeLength = bytes[index] === BACKSLASH ? lengthOfEscape(bytes, index) : 0;
    if (escapeLength === 0) return index;
    index += escapeLength;
  }
}

/** 0 if it is not valid. */
function lengthOfEscape(bytes: Uint8Array, at: number): number {
  const letter = bytes[at + 1] ?? 0;
  if (letter !== LETTER_U) return IS_ESCAPE[letter] ? 2 : 0;
  for (let digit = at + 2; digit < at + 6; digit++) if (!IS_HEX[bytes[digit] ?? 0]) return 0;
  return 6;
}

function byteTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => +pattern.test(String.fromCharCode(byte)));
}
