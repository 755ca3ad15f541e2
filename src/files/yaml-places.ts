import type { EventType, State } from 'js-yaml';
import type { Place } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';

export type KeyPath = readonly (string | number)[];

const MAX_LINE_LENGTH = 1000;

interface ParsedNode {
  readonly start: number;
  readonly children: ParsedNode[];
  value?: unknown;
  isKey?: boolean;
}

interface KeyOffsets {
  readonly listen: (event: EventType, state: State) => void;
  find(root: unknown, keys: KeyPath): number | undefined;
}

/** js-yaml keeps no positions, but calls a listener as each node opens and closes. */
export function keyOffsets(text: string): KeyOffsets {
  const tables = new WeakMap<object, Map<string, number>>();
  const open: ParsedNode[] = [];
  const colon = /[ \t]*:/y;
  // js-yaml counts from after a byte-order mark.
  const shift = text.startsWith('\uFEFF') ? 1 : 0;

  return {
    listen(event, state) {
      const position = state.position + shift;
      if (event === 'open') return void open.push({ start: position, children: [] });
      const node = open.pop();
      if (!node) return;
      const value: unknown = state.result;
      colon.lastIndex = position;
      open.at(-1)?.children.push({ ...node, children: [], value, isKey: colon.test(text) });
      // An alias closes with the same object again; the first place is where it is written.
      if (typeof value === 'object' && value !== null && !tables.has(value)) {
        const { children } = node;
        tables.set(value, Array.isArray(value) ? itemTable(value, children) : keyTable(children));
      }
    },
    find(root, keys) {
      let [value, offset]: [unknown, number | undefined] = [root, undefined];
      for (const key of keys) {
        if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) break;
        offset = tables.get(value)?.get(String(key)) ?? offset;
        value = (value as Record<string, unknown>)[key];
      }
      return offset;
    },
  };
}

function keyTable(children: readonly ParsedNode[]): Map<string, number> {
  const keys = children.filter(({ isKey, value }) => isKey && typeof value !== 'object');
  return new Map(keys.map(({ value, start }) => [String(value), start]));
}

/** An empty item is never opened as a node, so items and nodes are paired by value. */
function itemTable(
  items: readonly unknown[],
  children: readonly ParsedNode[],
): Map<string, number> {
  const table = new Map<string, number>();
  items.forEach((item, index) => {
    const child = children[table.size];
    if (child && Object.is(child.value, item)) table.set(String(index), child.start);
  });
  return table;
}

/** Finds places by bisection, as a file of redirects asks for one on every line. */
export function linePlaces(
  file: string,
  text: string,
  firstLine = 1,
): (offset: number | undefined) => Place {
  let starts: number[] | undefined;
  return (offset) => {
    if (offset === undefined) return { file };
    starts ??= [0, ...Array.from(text.trimEnd().matchAll(/\n/g), ({ index }) => index + 1)];
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    const start = starts[low] ?? 0;
    const line = text.slice(start, starts[low + 1]).trimEnd();
    const column = Math.min(offset - start, line.length) + 1;
    // A minified file is one line, too long to quote and slow to search again for every place.
    const quotable = line.length > MAX_LINE_LENGTH ? '' : line;
    return { ...placeAt(file, quotable, 1, column), line: low + firstLine };
  };
}
