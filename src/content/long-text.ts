import { isUint8Array } from 'node:util/types';
import { fieldsOf } from '../util/values';
import { append, readBytes, type TextFile } from './text-file';

/** The place of a text in its file. There it is a JSON string, as in an export. */
export interface StoredText {
  readonly file: TextFile;
  readonly position: number;
  readonly bytes: number;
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
  return position === undefined ? decode(json) : { file, position, bytes: json.length };
}

export function readText(text: LongText): string;
export function readText(text: LongText | null): string | null;
export function readText(text: LongText | null): string | null {
  return text === null || typeof text === 'string' ? text : decode(jsonOf(text));
}

/** For work that needs no characters, such as a digest. Do not keep it. */
export function jsonOf({ file, position, bytes }: StoredText): Buffer {
  return readBytes(file, position, bytes);
}

/** No JSON or YAML can imitate one, so content cannot ask for a file to be read. */
export function isStoredText(value: unknown): value is StoredText {
  return isUint8Array(fieldsOf(fieldsOf(value).file).buffer);
}

function decode(json: Buffer): string {
  return JSON.parse(json.toString()) as string;
}
