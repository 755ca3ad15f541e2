import { detectEncoding, type Encoding } from '../../files/text';
import type { TextEdit } from '../repair';

/** Every byte outside the edits stays, and new text gets the file's encoding and line ending. */
export function editBytes(bytes: Buffer, file: string, edits: readonly TextEdit[]): Buffer {
  const encoding = detectEncoding(bytes, file);
  const whole = decode(bytes, encoding);
  const marks = /^\uFEFF*/.exec(whole)?.[0].length ?? 0;
  // Where each CRLF is in the text that edits count in, which has one character for the two.
  const pairs = [...whole.matchAll(/\r\n/g)].map(({ index }, before) => index - marks - before);
  const inWhole = (offset: number): number =>
    marks + offset + pairs.filter((at) => at < offset).length;
  const lineEnding = /\r\n?|\n/.exec(whole)?.[0] ?? '\n';

  const edited = edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight(
      (result, { start, end, text }) =>
        result.slice(0, inWhole(start)) +
        text.replaceAll('\n', lineEnding) +
        result.slice(inWhole(end)),
      whole,
    );
  return encode(edited, encoding);
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return bytes.toString();
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
