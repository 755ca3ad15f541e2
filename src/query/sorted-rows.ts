import { type Cell, type Field, fieldNamed, type FieldMap, toCell } from './field';
import type { Comparison, Filter } from './filter';
import { type SortKey, sortRows } from './order';
import { COMPARE } from './predicate';

/** The first position, at or after `from`, whose row may match. Infinity when there is none. */
export type Cursor = (from: number) => number;

const ANY_ROW: Cursor = (from) => from;

/** A table in one order, with indexes from value to position that are built on first use. */
export class SortedRows<Row> {
  readonly rows: readonly Row[];
  private readonly indexes = new Map<Field<Row>, Map<Cell, number[]>>();

  constructor(
    rows: readonly Row[],
    private readonly fields: FieldMap<Row>,
    private readonly keys: readonly SortKey<Row>[],
  ) {
    this.rows = sortRows(rows, keys);
  }

  /** Skips the rows that the indexes rule out. What is left must still be tested. */
  cursor(filter: Filter, now: () => number): Cursor {
    switch (filter.kind) {
      case 'and':
        return intersection(filter.parts.map((part) => this.cursor(part, now)));
      case 'or':
        return union(filter.parts.map((part) => this.cursor(part, now)));
      case 'oneOf': {
        const field = fieldNamed(this.fields, filter.key);
        const cells = filter.values.map((value) => toCell(field.type, value, now));
        const lists = cells.map((cell) => this.positionsOf(field, cell));
        // Such as `status:published`, which every query has and which rules out nothing.
        if (lists.some(({ length }) => length === this.rows.length)) return ANY_ROW;
        return union(lists.map(among));
      }
      case 'noneOf':
      case 'contains':
      case 'lacks':
        return ANY_ROW;
      default: {
        const field = fieldNamed(this.fields, filter.key);
        return this.range(field, filter.kind, toCell(field.type, filter.value, now));
      }
    }
  }

  positionsOf(field: Field<Row>, cell: Cell): readonly number[] {
    let index = this.indexes.get(field);
    if (!index) this.indexes.set(field, (index = buildIndex(this.rows, field)));
    return index.get(cell) ?? [];
  }

  /** A comparison on the leading sort key holds for one run of rows, at one end or the other. */
  private range(field: Field<Row>, comparison: Comparison, bound: Cell): Cursor {
    const [leading] = this.keys;
    if (leading?.field !== field || bound === null) return ANY_ROW;
    const wantsLow = comparison === 'lt' || comparison === 'lte';
    const runIsAtEnd = wantsLow === leading.descending;
    const edge = firstWhere(this.rows, (row) => {
      const cell = field.read(row, 0);
      return (cell === null ? wantsLow : COMPARE[comparison](cell, bound)) === runIsAtEnd;
    });
    return runIsAtEnd ? (from) => Math.max(from, edge) : (from) => (from < edge ? from : Infinity);
  }
}

function buildIndex<Row>(rows: readonly Row[], field: Field<Row>): Map<Cell, number[]> {
  const index = new Map<Cell, number[]>();
  rows.forEach((row, position) => {
    for (let at = (field.relation?.size(row) ?? 1) - 1; at >= 0; at--) {
      const cell = field.read(row, at);
      const positions = index.get(cell);
      if (positions) positions.push(position);
      else index.set(cell, [position]);
    }
  });
  return index;
}

function among(positions: readonly number[]): Cursor {
  return (from) => positions[firstWhere(positions, (position) => position >= from)] ?? Infinity;
}

function union(cursors: readonly Cursor[]): Cursor {
  if (cursors.includes(ANY_ROW)) return ANY_ROW;
  return (from) => cursors.reduce((nearest, next) => Math.min(nearest, next(from)), Infinity);
}

function intersection(cursors: readonly Cursor[]): Cursor {
  const narrowing = cursors.filter((cursor) => cursor !== ANY_ROW);
  if (narrowing.length <= 1) return narrowing[0] ?? ANY_ROW;
  return (from) => {
    for (;;) {
      const agreed = narrowing.reduce((position, next) => next(position), from);
      if (agreed === from || agreed === Infinity) return agreed;
      from = agreed;
    }
  };
}

/** Binary search, for a test that is false up to some point and true from there on. */
function firstWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}
