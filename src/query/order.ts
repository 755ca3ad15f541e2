import type { Cell, Field, Fields } from './field';

export interface SortKey<Row> {
  readonly name: string;
  readonly field: Field<Row>;
  readonly descending: boolean;
}

export interface ParsedOrder<Row> {
  readonly keys: readonly SortKey<Row>[];
  /** Clauses that Ghost passes over: no direction, or no such field. */
  readonly ignored: readonly string[];
}

/** `featured desc, title asc` */
export function parseOrder<Row>(order: string, fields: Fields<Row>): ParsedOrder<Row> {
  const keys = new Map<string, SortKey<Row>>();
  const ignored: string[] = [];
  for (const clause of order.split(',').map((each) => each.trim())) {
    const [name = '', direction = '', ...more] = clause.toLowerCase().split(/\s+/);
    const field = fields.get(name);
    const isSortable = field && !field.relation && field.whenEmpty !== 'absent';
    if (isSortable && more.length === 0 && ['asc', 'desc'].includes(direction)) {
      keys.set(name, { name, field, descending: direction === 'desc' });
    } else if (clause) {
      ignored.push(clause);
    }
  }
  return { keys: [...keys.values()], ignored };
}

/** Stable. Empty cells come first, and text sorts by code unit, as in SQLite. */
export function sortRows<Row>(rows: readonly Row[], keys: readonly SortKey<Row>[]): Row[] {
  return rows.toSorted((a, b) => {
    for (const { field, descending } of keys) {
      const sign = compareCells(field.read(a, 0), field.read(b, 0));
      if (sign !== 0) return descending ? -sign : sign;
    }
    return 0;
  });
}

function compareCells(a: Cell, b: Cell): number {
  if (a === b) return 0;
  return a === null || (b !== null && a < b) ? -1 : 1;
}
