import { detectEncoding } from '../../files/text';

/** Opens a file, or an entry of a zip, from its start. May be called more than once. */
export type OpenBytes = () => AsyncIterable<Buffer>;

const BYTE_ORDER_MARK = Buffer.from('\uFEFF');
const ENCODING_SAMPLE_BYTES = 16;

/** The bytes as UTF-8 with no byte-order mark, however they were saved. */
export async function* utf8Chunks(open: OpenBytes, file: string): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  let convert = (bytes: Buffer): Buffer => bytes;
  const begin = (bytes: Buffer): Buffer => {
    const encoding = detectEncoding(bytes, file);
    if (encoding !== 'utf-8') {
      const decoder = new TextDecoder(encoding);
      convert = (chunk) => Buffer.from(decoder.decode(chunk, { stream: true }));
    }
    let text = convert(bytes);
    while (text.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK))
      text = text.subarray(BYTE_ORDER_MARK.length);
    return text;
  };
  for await (const chunk of open()) {
    if (!start) yield convert(chunk);
    else if (start.length + chunk.length < ENCODING_SAMPLE_BYTES)
      start = Buffer.concat([start, chunk]);
    else {
      yield begin(Buffer.concat([start, chunk]));
      start = undefined;
    }
  }
  if (start) yield begin(start);
}

/** Lines are counted only once something is wrong, by reading the text again. */
export async function placeOfByte(
  chunks: AsyncIterable<Buffer>,
  offset: number,
): Promise<{ line: number; column: number }> {
  let [line, column, remaining, previous] = [1, 1, offset, 0];
  for await (const chunk of chunks) {
    const end = Math.min(chunk.length, remaining);
    for (let index = 0; index < end; index++) {
      const byte = chunk[index] ?? 0;
      if (byte === 0x0d || (byte === 0x0a && previous !== 0x0d)) [line, column] = [line + 1, 1];
      else if (byte !== 0x0a && (byte & 0xc0) !== 0x80) column++;
      previous = byte;
    }
    remaining -= end;
    if (remaining === 0) break;
  }
  return { line, column };
}
