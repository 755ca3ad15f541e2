import type { Predicate } from './predicate';
import type { Cursor } from './sorted-rows';

/** The rows that match a filter, in order. */
export interface Selection<Row> {
  slice(start: number, end: number): Row[];
  count(): number;
}

export function selectionOf<Row>(rows: readonly Row[]): Selection<Row> {
  return { slice: (start, end) => rows.slice(start, end), count: () => rows.length };
}

/** Finds matches only as far as they are asked for: three related posts cost three rows. */
export class LazySelection<Row> implements Selection<Row> {
  private readonly found: Row[] = [];
  private position = 0;

  constructor(
    private readonly rows: readonly Row[],
    private readonly cursor: Cursor,
    private readonly matches: Predicate<Row>,
    /** Called with the number of rows found whenever it grows, so that a cache can track its size. */
    private readonly onGrowth: (rowCount: number) => void,
  ) {}

  slice(start: number, end: number): Row[] {
    this.find(end);
    return this.found.slice(start, end);
  }

  count(): number {
    this.find(Infinity);
    return this.found.length;
  }

  private find(wanted: number): void {
    const before = this.found.length;
    while (this.found.length < wanted && this.position < this.rows.length) {
      this.position = this.cursor(this.position);
      const row = this.rows[this.position++];
      if (row !== undefined && this.matches(row)) this.found.push(row);
    }
    if (this.found.length > before) this.onGrowth(this.found.length);
  }
}
