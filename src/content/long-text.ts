import { isUint8Array } from 'node:util/types';
import zlib from 'node:zlib';
import { fieldsOf } from '../util/values';
import { append, readBytes, type TextFile } from './text-file';

/** The place of a text in its file. There it is a JSON string, as in an export. */
export interface StoredText {
  readonly file: TextFile;
  readonly position: number;
  readonly bytes: number;
  /** The CRC-32 of those bytes, so that a rebuild can tell a changed text without reading it. */
  readonly checksum: number;
}

/** A post's text, which is in memory only if it is short. `readText` gives either kind. */
export type LongText = string | StoredText;

/** A shorter text costs less in memory than the work of reading it again. */
export const MIN_STORED_LENGTH = 1024;

export function storeText(file: TextFile, text: string): LongText {
  if (text.length < MIN_STORED_LENGTH) return text;
  return storeJson(file, Buffer.from(JSON.stringify(text)));
}

/** `json` is a valid JSON string, quotes included. */
export function storeJson(file: TextFile, json: Buffer): LongText {
  const position = append(file, json);
  if (position === undefined) return decodeJson(json);
  return { file, position, bytes: json.length, checksum: zlib.crc32(json) };
}

export function readText(text: LongText): string;
export function readText(text: LongText | null): string | null;
export function readText(text: LongText | null): string | null {
  if (text === null || typeof text === 'string') return text;
  return decodeJson(readBytes(text.file, text.position, text.bytes));
}

/** No JSON or YAML can imitate one, so content cannot ask for a file to be read. */
export function isStoredText(value: unknown): value is StoredText {
  return isUint8Array(fieldsOf(fieldsOf(value).file).buffer);
}

export function decodeJson(json: Buffer): string {
  return JSON.parse(json.toString()) as string;
}
