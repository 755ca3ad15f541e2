import { isUtf8 } from 'node:buffer';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { parseJson } from '../../files/json';
import { decodeText } from '../../files/text';
import { isRecord } from '../../util/values';
import { JsonText } from '../rows/json-text';
import { type ScannedValue, scanValue } from './scan-value';
import { type OpenBytes, placeOfByte, utf8Chunks } from './utf8';

const MAX_VALUE_BYTES = 256 * 2 ** 20;
const HINT = 'Look there for a missing or extra comma, quote or bracket.';

/** Walks JSON of any size, holding only the value that is being read. */
export class JsonStream {
  private readonly chunks: AsyncGenerator<Buffer>;
  private buffer: Buffer = Buffer.alloc(0);
  /** The filled part of `buffer`. */
  private chunk = this.buffer;
  private index = 0;
  private bytesBeforeChunk = 0;

  constructor(
    private readonly open: OpenBytes,
    private readonly file: string,
  ) {
    this.chunks = utf8Chunks(open, file);
  }

  get offset(): number {
    return this.bytesBeforeChunk + this.index;
  }

  /** The next character that is not white space, or '' at the end. */
  async peek(): Promise<string> {
    do {
      for (; this.index < this.chunk.length; this.index++) {
        const byte = this.chunk[this.index] ?? 0;
        const isSpace = byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
        if (!isSpace) return String.fromCharCode(byte);
      }
    } while (await this.readMore());
    return '';
  }

  /** `readItem` must read exactly one value. */
  async eachItem(readItem: () => Promise<void>): Promise<void> {
    await this.sequence('[', ']', readItem);
  }

  async eachMember(readValue: (key: string) => Promise<void>): Promise<void> {
    await this.sequence('{', '}', async () => {
      if ((await this.peek()) !== '"') throw await this.unexpected();
      const key = String(await this.value());
      await this.expect(':');
      await readValue(key);
    });
  }

  /** A long string in one of an object's `undecoded` members is given as a `JsonText`. */
  async value(undecoded: (key: string) => boolean = () => false): Promise<unknown> {
    if (',]}'.includes(await this.peek())) throw await this.unexpected();
    const { end, longMembers } = scanValue(this.chunk, this.index) ?? (await this.scanOnward());
    const [from, start] = [this.index, this.offset];
    if (end === from) throw await this.unexpected();
    const bytes = this.chunk.subarray(from, end);
    this.index = end;
    try {
      if (isUtf8(bytes)) return parseScanned(this.chunk, from, { end, longMembers }, undecoded);
    } catch {
      // Explained below.
    }
    throw await this.errorIn(bytes, start);
  }

  async expectEnd(): Promise<void> {
    if ((await this.peek()) !== '') throw await this.unexpected();
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }

  private async sequence(open: string, close: string, read: () => Promise<void>): Promise<void> {
    await this.expect(open);
    if ((await this.peek()) !== close) {
      await read();
      while ((await this.peek()) === ',') {
        this.index++;
        await read();
      }
    }
    await this.expect(close);
  }

  private async expect(character: string): Promise<void> {
    if ((await this.peek()) !== character) throw await this.unexpected();
    this.index++;
  }

  /** At least doubles what is unread, so that a long value is scanned only a few times. */
  private async readMore(): Promise<boolean> {
    const unread = this.chunk.copy(this.buffer, 0, this.index);
    let length = unread;
    while (length <= 2 * unread) {
      const next = await this.chunks.next();
      if (next.done) break;
      const needed = length + next.value.length;
      if (needed > this.buffer.length) {
        this.buffer = Buffer.concat([this.buffer.subarray(0, length)], Math.ceil(needed * 1.5));
      }
      length += next.value.copy(this.buffer, length);
    }
    this.bytesBeforeChunk += this.index;
    [this.chunk, this.index] = [this.buffer.subarray(0, length), 0];
    return length > unread;
  }

  /** For a value that does not end in what has been read. */
  private async scanOnward(): Promise<ScannedValue> {
    while (await this.readMore()) {
      const scanned = scanValue(this.chunk, this.index);
      if ((scanned?.end ?? this.chunk.length) > MAX_VALUE_BYTES) {
        const message = `This entry is larger than ${MAX_VALUE_BYTES / 2 ** 20} MB, or is never closed.`;
        throw await this.errorAt(message, this.offset);
      }
      if (scanned) return scanned;
    }
    return { end: this.chunk.length, longMembers: [] };
  }

  private async unexpected(): Promise<PlanchetteError> {
    const next = await this.peek();
    const early = this.offset === 0 ? 'the file is empty' : 'it ends too soon';
    const cause = next ? `unexpected ${JSON.stringify(next)}` : early;
    return this.errorAt(`This is not valid JSON: ${cause}.`, this.offset);
  }

  private async errorAt(message: string, offset: number): Promise<PlanchetteError> {
    const place = await placeOfByte(utf8Chunks(this.open, this.file), offset);
    return new PlanchetteError({
      code: 'bad-json',
      message,
      hint: HINT,
      file: this.file,
      ...place,
    });
  }

  /** Takes the message from `parseJson`, and shifts its position to the value's place in the file. */
  private async errorIn(bytes: Buffer, start: number): Promise<PlanchetteError> {
    try {
      // A file that is cut short may end inside a character, which is no sign of a code page.
      const whole = isUtf8(bytes.subarray(0, bytes.findLastIndex((byte) => byte < 0x80) + 1));
      parseJson(whole ? bytes.toString() : decodeText(bytes, this.file), this.file);
    } catch (error) {
      if (!(error instanceof PlanchetteError)) throw error;
      const { line = 1, column } = error.diagnostic;
      const base = await placeOfByte(utf8Chunks(this.open, this.file), start);
      return new PlanchetteError({
        ...error.diagnostic,
        line: base.line + line - 1,
        column: column && (line === 1 ? base.column + column - 1 : column),
      });
    }
    return this.errorAt('This is not valid JSON.', start);
  }
}

function parseScanned(
  bytes: Buffer,
  from: number,
  { end, longMembers }: ScannedValue,
  undecoded: (key: string) => boolean,
): unknown {
  const texts = new Map<string, JsonText>();
  let [json, position] = ['', from];
  for (const member of longMembers) {
    const key = String(JSON.parse(bytes.toString('utf8', ...member.key)));
    if (!undecoded(key)) continue;
    texts.set(key, new JsonText(bytes.subarray(...member.value)));
    json += `${bytes.toString('utf8', position, member.value[0])}""`;
    position = member.value[1];
  }
  const value: unknown = JSON.parse(json + bytes.toString('utf8', position, end));
  // Of two members with one key, the later one counts.
  for (const [key, text] of texts) if (isRecord(value) && value[key] === '') value[key] = text;
  return value;
}
