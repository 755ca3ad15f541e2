import { isUtf8 } from 'node:buffer';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { parseJson } from '../../files/json';
import { decodeText } from '../../files/text';
import { type OpenBytes, placeOfByte, utf8Chunks } from './utf8';
import { ValueEnd } from './value-end';

const MAX_VALUE_BYTES = 256 * 2 ** 20;
const HINT = 'Look there for a missing or extra comma, quote or bracket.';

/** Walks JSON of any size, holding only the value that is being read. */
export class JsonStream {
  private readonly chunks: AsyncGenerator<Buffer>;
  private chunk: Buffer = Buffer.alloc(0);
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
    } while (await this.nextChunk());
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

  async value(): Promise<unknown> {
    if (',]}'.includes(await this.peek())) throw await this.unexpected();
    const start = this.offset;
    const bytes = await this.valueBytes();
    if (bytes.length === 0) throw await this.unexpected();
    try {
      if (isUtf8(bytes)) return JSON.parse(bytes.toString());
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

  private async nextChunk(): Promise<boolean> {
    const next = await this.chunks.next();
    if (next.done) return false;
    this.bytesBeforeChunk += this.chunk.length;
    [this.chunk, this.index] = [next.value, 0];
    return true;
  }

  private async valueBytes(): Promise<Buffer> {
    const [scanner, start] = [new ValueEnd(), this.offset];
    const parts: Buffer[] = [];
    for (;;) {
      const end = scanner.find(this.chunk, this.index);
      const part = this.chunk.subarray(this.index, end < 0 ? undefined : end);
      this.index += part.length;
      if (end >= 0 && parts.length === 0) return part;
      parts.push(part);
      if (this.offset - start > MAX_VALUE_BYTES) {
        const message = `This entry is larger than ${MAX_VALUE_BYTES / 2 ** 20} MB, or is never closed.`;
        throw await this.errorAt(message, start);
      }
      if (end >= 0 || !(await this.nextChunk())) return Buffer.concat(parts);
    }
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
