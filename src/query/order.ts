import type { Cell, Field, FieldMap } from './field';

export interface SortKey<Row> {
  readonly name: string;
  readonly field: Field<Row>;
  readonly descending: boolean;
}

/** An order that Ghost's database cannot run. */
export class OrderError extends Error {}

/** `featured desc, title asc`. Ghost passes over a clause with no direction, or no such field. */
export function parseOrder<Row>(order: string, fields: FieldMap<Row>): SortKey<Row>[] {
  const keys = new Map<string, SortKey<Row>>();
  for (const [name = '', direction = '', ...more] of clausesOf(order)) {
    const field = fields.get(name);
    const isSortable = field && !field.relation && field.whenEmpty !== 'absent';
    if (!isSortable || more.length > 0 || !['asc', 'desc'].includes(direction)) continue;
    if (field.refuses === 'order') throw new OrderError(`Ghost cannot order by "${name}".`);
    keys.set(name, { name, field, descending: direction === 'desc' });
  }
  return [...keys.values()];
}

/** The words of each clause. */
export function clausesOf(order: string): string[][] {
  return order.split(',').map((clause) => clause.trim().toLowerCase().split(/\s+/));
}

/**
 * The slugs whose order the rows take, when no order is given. Ghost finds them in the filter's
 * text, from the first `slug:[` to the last `]`, so `tags.slug:[a,b]` and quoted slugs leave
 * the rows unsorted.
 */
export function listedSlugs(filter: string): string[] | undefined {
  const list = /slug:\s?\[/.exec(filter);
  if (!list) return undefined;
  const inside = filter.slice(list.index + list[0].length, filter.lastIndexOf(']'));
  return inside.split(',').map((slug) => slug.trim());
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
