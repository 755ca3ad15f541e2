import type { JsonValue } from '../protocol';

const MAX_LOOKAHEAD_LINES = 300;

export interface ValueDifference {
  readonly path: readonly string[];
  readonly before: JsonValue;
  readonly after: JsonValue;
}

/** The fields that differ. A list of plain values is compared whole, so an insertion is one change. */
export function diffValues(
  before: JsonValue,
  after: JsonValue,
  path: readonly string[] = [],
): ValueDifference[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  if (typeof before === 'string' && typeof after === 'string') {
    return diffLines(before.split('\n'), after.split('\n'), path);
  }
  const [oldFields, newFields] = [comparableFields(before), comparableFields(after)];
  if (!oldFields || !newFields) return [{ path, before, after }];
  const keys = new Set([...oldFields.keys(), ...newFields.keys()]);
  return [...keys].flatMap((key) =>
    diffValues(oldFields.get(key), newFields.get(key), [...path, key]),
  );
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function comparableFields(value: JsonValue): Map<string, JsonValue> | undefined {
  if (!isObject(value) || (Array.isArray(value) && !value.some(isObject))) return undefined;
  return new Map(Object.entries(value));
}

/** The runs of lines that differ, so that two small changes to a page are not shown as one large. */
function diffLines(before: string[], after: string[], path: readonly string[]): ValueDifference[] {
  const differences: ValueDifference[] = [];
  for (let i = 0, j = 0; i < before.length || j < after.length;) {
    if (before[i] === after[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const [beforeEnd, afterEnd] = nextCommonLine(before, after, i, j);
    differences.push({
      path,
      before: before.slice(i, beforeEnd).join('\n'),
      after: after.slice(j, afterEnd).join('\n'),
    });
    [i, j] = [beforeEnd, afterEnd];
  }
  return differences;
}

/** Blank lines do not count. With no common line nearby, it gives the ends of both texts. */
function nextCommonLine(before: string[], after: string[], i: number, j: number): [number, number] {
  for (let distance = 1; distance <= MAX_LOOKAHEAD_LINES; distance++) {
    for (let step = 0; step <= distance; step++) {
      const [a, b] = [i + step, j + distance - step];
      if (before[a]?.trim() && before[a] === after[b]) return [a, b];
    }
  }
  return [before.length, after.length];
}
