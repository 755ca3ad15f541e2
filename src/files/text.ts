import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Reads a text file however it was saved. `what` names it in errors: "routes file". */
export function readText(file: string, what: string): string {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw unreadable(file, what, error);
  }
  return decodeText(bytes, file);
}

/** UTF-8 or UTF-16, with or without a byte-order mark; every line ends in `\n`. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = detectEncoding(bytes, file);
  if (encoding === 'utf-8' && !isUtf8(bytes)) throw notUnicode(file, firstBadLine(bytes));
  return normalizeText(new TextDecoder(encoding).decode(bytes));
}

export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Without a mark, UTF-16 shows as a zero beside the first ASCII character. */
export function detectEncoding(start: Uint8Array, file: string): Encoding {
  const [first, second, third, fourth] = start;
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new PlanchetteError({
      code: 'bad-encoding',
      message: 'This file is UTF-32, or is not text.',
      hint: 'Save it as UTF-8.',
      file,
    });
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function notUnicode(file: string, line: number): PlanchetteError {
  return new PlanchetteError({
    code: 'bad-encoding',
    message: 'This line is not UTF-8: the file is in a legacy code page, such as Windows-1252.',
    hint: 'Save it as UTF-8.',
    file,
    line,
  });
}

export function unreadable(file: string, what: string, error: unknown): PlanchetteError {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    const message = `The ${what} does not exist.`;
    return new PlanchetteError({ code: 'missing-file', message, hint: 'Check the path.', file });
  }
  const cause = code === 'EISDIR' ? 'it is a folder' : messageOf(error);
  const message = `The ${what} cannot be read: ${cause}.`;
  return new PlanchetteError({ code: 'unreadable-file', message, file });
}

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}
