import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import { zipPath } from '../diagnostics/zip-path';
import { isInside } from '../files/folder';
import { readText } from '../files/text';
import { isRecord } from '../util/values';
import { realPath } from '../files/folder';
import type { Inputs } from './inputs';
import type {
  CodeFrameLine,
  JsonObject,
  JsonValue,
  SerializedDiagnostic,
  SerializedPlace,
} from './protocol';

const CONTEXT_LINES = 2;
const MAX_LINE_LENGTH = 240;
const MAX_DEPTH = 12;

export function serializePlace(
  { file, line, column }: Place,
  inputs: Inputs,
): SerializedPlace | undefined {
  // An edit to the unpacked copy of a zip would be lost, so no link leads there.
  const real = file && zipPath(realPath(file));
  return real ? { name: inputs.displayName(real), file: real, line, column } : undefined;
}

export function serializeDiagnostic(diagnostic: Diagnostic, inputs: Inputs): SerializedDiagnostic {
  const { code, severity, message, hint } = diagnostic;
  const place = serializePlace(diagnostic, inputs);
  return { code, severity, message, hint, place, frame: codeFrame(diagnostic, inputs) };
}

/** The lines around a place. Of content, which may hold secrets, only the excerpt is shown. */
export function codeFrame({ file, line, excerpt }: Place, inputs: Inputs): CodeFrameLine[] {
  if (!file || !line) return [];
  const real = realPath(file);
  const isThemeFile =
    isInside(inputs.theme, zipPath(real)) && !inputs.partsOf(real).includes('content');
  const lines = isThemeFile ? readLines(real) : [];
  const matchesExcerpt =
    lines[line - 1] !== undefined && lines[line - 1] === (excerpt ?? lines[line - 1]);
  if (!matchesExcerpt) return excerpt === undefined ? [] : [{ line, text: excerpt }];
  const first = Math.max(1, line - CONTEXT_LINES);
  return lines
    .slice(first - 1, line + CONTEXT_LINES)
    .map((text, index) => ({ line: first + index, text: text.slice(0, MAX_LINE_LENGTH) }));
}

function readLines(file: string): string[] {
  try {
    return readText(file, 'file').split('\n');
  } catch {
    return [];
  }
}

/** Converts any value from a template or plugin to one that JSON can hold. */
export function serializeValue(value: unknown, parents: readonly unknown[] = []): JsonValue {
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
  if (typeof value !== 'object' || value === null) return value as JsonValue;
  if (parents.includes(value) || parents.length > MAX_DEPTH) return '[…]';
  if (value instanceof Date) return value.toJSON();
  if (Buffer.isBuffer(value)) return `[${value.length} bytes]`;
  if (isRecord(value) && typeof value.toHTML === 'function') return String(value);
  if (Array.isArray(value) || value instanceof Set) {
    return [...value].map((each) => serializeValue(each, [...parents, value]));
  }
  return serializeObject(value, parents);
}

export function serializeObject(value: object, parents: readonly unknown[] = []): JsonObject {
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(
    entries.map(([key, each]) => [String(key), serializeValue(each, [...parents, value])]),
  );
}
