import { BoundedCache, MB } from '../cache/bounded-cache';
import { type Field, fieldNamed, type FieldMap } from './field';
import { conditionsOf, type Filter, type FilterLevels, parseFilter } from './filter';
import { clausesOf, listedSlugs, parseOrder, type SortKey, sortRows } from './order';
import { compileFilter } from './predicate';
import { LazySelection, type Selection, selectionOf } from './selection';
import { SortedRows } from './sorted-rows';

export interface Schema<Row> extends Omit<FilterLevels, 'given'> {
  readonly fields: FieldMap<Row>;
  readonly defaultOrder: string;
  /** The field by whose index SQLite reads Ghost's table, which breaks ties in any order. */
  readonly scannedBy?: string;
}

export interface Query {
  /** Text, or a tree built by our own code. */
  readonly filter?: string | Filter;
  readonly order?: string;
  readonly now: () => number;
}

/** Our own order, not Ghost's: rows that match the most values of `tags:[…]` come first. */
export const RELEVANCE = 'relevance';

const MAX_ORDERS = 16;
const SELECTION_BYTES = 2000;
const POINTER_BYTES = 8;

/** Runs filters and orders over read-only rows, and remembers the results by their text. */
export class Table<Row> {
  private readonly orders = new Map<string, SortedRows<Row>>();
  private readonly filters = new BoundedCache<Filter>(2 * MB, () => SELECTION_BYTES);
  private readonly selections: BoundedCache<{ selection: Selection<Row>; rowCount: number }>;
  private readonly inDefaultOrder: SortedRows<Row>;

  constructor(
    private readonly rows: readonly Row[],
    readonly schema: Schema<Row>,
  ) {
    const budget = Math.max(4 * MB, rows.length * POINTER_BYTES * 32);
    this.selections = new BoundedCache(
      budget,
      ({ rowCount }) => SELECTION_BYTES + rowCount * POINTER_BYTES,
    );
    this.inDefaultOrder = this.sort(parseOrder(schema.defaultOrder, schema.fields));
  }

  /** In the default order. */
  all(): readonly Row[] {
    return this.inDefaultOrder.rows;
  }

  find(key: string, value: string): Row | undefined {
    const position = this.inDefaultOrder.positionsOf(fieldNamed(this.schema.fields, key), value)[0];
    return position === undefined ? undefined : this.inDefaultOrder.rows[position];
  }

  /** The row that has all of these values. The first of them must be unique to a row. */
  findWhere(values: Readonly<Record<string, string>>): Row | undefined {
    let row: Row | undefined;
    for (const [key, value] of Object.entries(values)) {
      if (!row) row = this.find(key, value);
      else if (fieldNamed(this.schema.fields, key).read(row, 0) !== value) return undefined;
      if (!row) return undefined;
    }
    return row;
  }

  /** The text merged with the enforced and default filters. Throws a FilterError. */
  parse(given: string): Filter {
    return this.filters.remember(given, () => parseFilter({ ...this.schema, given }));
  }

  select({ filter = '', order = '', now }: Query): Selection<Row> {
    if (typeof filter !== 'string') return this.run(filter, order, now, () => {});

    const tree = this.parse(filter);
    const key = `${readsClock(filter, tree) ? now() : ''}|${order}|${filter}`;
    return this.selections.remember(key, () => {
      const entry = { rowCount: 0, selection: selectionOf<Row>([]) };
      const updateSize = (rowCount: number): void => {
        entry.rowCount = rowCount;
        this.selections.set(key, entry);
      };
      entry.selection = this.run(tree, order, now, updateSize, listedSlugs(filter));
      return entry;
    }).selection;
  }

  private run(
    filter: Filter,
    order: string,
    now: () => number,
    onGrowth: (rowCount: number) => void,
    slugs?: readonly string[],
  ): Selection<Row> {
    const { fields, isHidden } = this.schema;
    const matches = compileFilter(filter, fields, now);
    const isOrdered = order !== '' && clausesOf(order).some(([name = '']) => !isHidden?.(name));
    let sorted = this.inDefaultOrder;
    let rank: ((row: Row) => number) | undefined;
    if (order === RELEVANCE) {
      rank = relevanceIn(filter, fields);
    } else if (isOrdered) {
      sorted = this.sortedBy(order);
    } else if (slugs) {
      const slug = fieldNamed(fields, 'slug');
      sorted = this.sortedBy('');
      rank = (row) => slugs.indexOf(String(slug.read(row, 0)));
    }
    const found = new LazySelection(sorted.rows, sorted.cursor(filter, now), matches, onGrowth);
    if (!rank) return found;
    const ranked = found.slice(0, Infinity).map((row) => ({ row, rank: rank(row) }));
    return selectionOf(ranked.sort((a, b) => a.rank - b.rank).map(({ row }) => row));
  }

  private sort(keys: readonly SortKey<Row>[]): SortedRows<Row> {
    const { fields, scannedBy } = this.schema;
    const scanned = sortRows(this.rows, scannedBy ? parseOrder(`${scannedBy} asc`, fields) : []);
    const isBackwards = keys[0]?.name === scannedBy && keys[0]?.descending;
    return new SortedRows(isBackwards ? scanned.reverse() : scanned, fields, keys);
  }

  /** With no valid clause, the rows come as the database reads them. */
  private sortedBy(order: string): SortedRows<Row> {
    const known = this.orders.get(order);
    if (known) return known;

    const sorted = this.sort(parseOrder(order, this.schema.fields));
    if (this.orders.size >= MAX_ORDERS) this.orders.clear();
    this.orders.set(order, sorted);
    return sorted;
  }
}

function relevanceIn<Row>(
  filter: Filter,
  fields: FieldMap<Row>,
): ((row: Row) => number) | undefined {
  const field = fields.get('tags');
  const listed = conditionsOf(filter).flatMap((condition) =>
    condition.kind === 'oneOf' && fieldNamed(fields, condition.key) === field
      ? condition.values.map(String)
      : [],
  );
  if (!field || listed.length < 2) return undefined;
  return (row) => -cellsOf(field, row).filter((slug) => listed.includes(slug)).length;
}

function cellsOf<Row>(field: Field<Row>, row: Row): string[] {
  const length = field.relation?.size(row) ?? 1;
  return Array.from({ length }, (_, at) => String(field.read(row, at)));
}

function readsClock(text: string, filter: Filter): boolean {
  return (
    text.includes('now') &&
    conditionsOf(filter)
      .flatMap((each) => ('values' in each ? each.values : 'value' in each ? [each.value] : []))
      .some((value) => typeof value === 'object' && value !== null)
  );
}
