import type { Diagnostic } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { parseYaml } from './yaml';

/** The dashes and the key before a line's value. */
const LEAD = /^\s*(?:-\s+)*(?:("[^"]*"|'[^']*'|[^\s"'[{].*?):(?:\s+|$))?/;
/** Values that a "#" cannot have cut short. */
const COMPLETE = /^(["'].*["']|\[.*\]|\{.*\}|[|>][\d+-]*|\*\S+|true|false),?$/i;
/** A Unicode noncharacter, which no text holds. */
const MARK = '\uFDD0';

/**
 * Warns of values in valid YAML that an unquoted "#" empties or cuts short, as in `color: #f00`.
 * A "#" with a space after it is taken for the comment that it is.
 */
export function lostValues(text: string, file: string, firstLine = 1): Diagnostic[] {
  if (!/[ \t]#[^\s#]/.test(text)) return [];
  const lines = text.split('\n');
  const hashes = lines.map(hashIn);
  if (hashes.every((at) => at === undefined)) return [];
  const kept = linesThatKeepHash(lines, hashes, file);
  return lines.flatMap((line, index): Diagnostic[] => {
    const at = hashes[index];
    if (at === undefined || kept.has(index)) return [];
    const value = line.slice(0, at).replace(LEAD, '').trim();
    const rest = line.slice(at).trim();
    if (value === '' ? hasChildren(lines, index) : COMPLETE.test(value)) return [];
    if (/^[\d.]+$/.test(value) && !/^#\d/.test(rest)) return [];
    return [
      {
        code: 'lost-value',
        severity: 'warning',
        message: `YAML reads "${rest}" as a comment, so this value is ${value ? 'cut short' : 'empty'}.`,
        hint: 'Put quotes around the value. If it is a comment, put a space after the "#".',
        ...placeAt(file, line, 1, at + 1),
        line: firstLine + index,
      },
    ];
  });
}

function hashIn(line: string): number | undefined {
  const at = line.search(/[ \t]#/) + 1;
  const isSuspect = at > 0 && /[^\s#]/.test(line.charAt(at + 1)) && !/^\s*#/.test(line);
  return isSuspect ? at : undefined;
}

/** Only the parser knows a "#" in quotes or a block from a comment, so mark each and see which last. */
function linesThatKeepHash(
  lines: readonly string[],
  hashes: readonly (number | undefined)[],
  file: string,
): Set<number> {
  const marked = lines.map((line, index) => {
    const at = hashes[index];
    return at ? `${line.slice(0, at + 1)}${MARK}${index}${MARK}${line.slice(at + 1)}` : line;
  });
  const { value } = parseYaml(marked.join('\n'), file, { maxCharacters: Infinity });
  const marks = JSON.stringify(value ?? null).matchAll(new RegExp(`${MARK}(\\d+)${MARK}`, 'g'));
  return new Set(Array.from(marks, ([, index]) => Number(index)));
}

/** Whether the value of a line that has none follows on the lines below. */
function hasChildren(lines: readonly string[], index: number): boolean {
  let next = index + 1;
  while (next < lines.length && /^\s*(#|$)/.test(lines[next] ?? '')) next++;
  const [line = '', below = ''] = [lines[index], lines[next]];
  const keyColumn = line.search(/[^\s-]/);
  const isBareItem = line[keyColumn] === '#';
  const [own, indent] = [isBareItem ? line.search(/\S/) : keyColumn, below.search(/\S/)];
  return indent > own || (!isBareItem && indent === own && below[indent] === '-');
}
