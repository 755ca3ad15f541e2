import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import { isInside } from '../files/folder';
import { readText } from '../files/text';
import { type Fields, isRecord } from '../files/values';
import { type Inputs, realPath } from './inputs';

const LINES_AROUND = 2;
const WIDEST_LINE = 240;
const DEEPEST_DATA = 12;

/** A place as the browser shows it: `name` to read, and `file` for an editor to open. */
export function shownPlace({ file, line, column }: Place, inputs: Inputs): Fields | undefined {
  const real = file && realPath(file);
  return real ? { name: inputs.nameOf(real), file: real, line, column } : undefined;
}

export function shownDiagnostic(diagnostic: Diagnostic, inputs: Inputs): Fields {
  const { code, severity, message, hint } = diagnostic;
  const place = shownPlace(diagnostic, inputs);
  return { code, severity, message, hint, place, frame: frameOf(diagnostic, inputs) };
}

/** The lines around a place. Of content, which may hold secrets, only the excerpt is shown. */
function frameOf({ file, line, excerpt }: Place, inputs: Inputs): Fields[] {
  if (!file || !line) return [];
  const real = realPath(file);
  const isThemes = isInside(inputs.theme, real) && !inputs.partsOf(real).includes('content');
  const lines = isThemes ? linesOf(real) : [];
  const isAsReported =
    lines[line - 1] !== undefined && lines[line - 1] === (excerpt ?? lines[line - 1]);
  if (!isAsReported) return excerpt === undefined ? [] : [{ line, text: excerpt }];
  const first = Math.max(1, line - LINES_AROUND);
  return lines
    .slice(first - 1, line + LINES_AROUND)
    .map((text, index) => ({ line: first + index, text: text.slice(0, WIDEST_LINE) }));
}

function linesOf(file: string): string[] {
  try {
    return readText(file, 'file').split('\n');
  } catch {
    return [];
  }
}

/** Anything that a template or plugin may hold, as what JSON can carry. */
export function shownValue(value: unknown, parents: readonly unknown[] = []): unknown {
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
  if (typeof value !== 'object' || value === null) return value;
  if (parents.includes(value) || parents.length > DEEPEST_DATA) return '[…]';
  if (value instanceof Date) return value.toJSON();
  if (Buffer.isBuffer(value)) return `[${value.length} bytes]`;
  if (isRecord(value) && typeof value.toHTML === 'function') return String(value);
  const below = (each: unknown): unknown => shownValue(each, [...parents, value]);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(below);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, each]) => [String(key), below(each)]));
}
