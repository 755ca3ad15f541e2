import { luxon } from '../dates/luxon';
import { didYouMean } from '../diagnostics/nearest';
import { FilterError, type Literal } from './filter';

/** Dates are milliseconds and booleans are 0 or 1, so that all cells compare with `<`. */
export type Cell = string | number | null;

/** Rows that a row has several of, such as a post's tags. */
export interface Relation<Row> {
  size(row: Row): number;
}

export interface Field<Row> {
  readonly type: 'text' | 'number' | 'date';
  /** `at` picks among the related rows, and is 0 for a row's own field. */
  read(row: Row, at: number): Cell;
  readonly relation?: Relation<Row>;
  /**
   * What an empty cell does. By default it equals `null` and fails every other test, as in SQL;
   * `differs` also passes `key:-value`; `absent` passes nothing.
   */
  readonly whenEmpty?: 'differs' | 'absent';
  /** What Ghost's database cannot do with the field. */
  readonly refuses?: 'filter' | 'order';
}

export type FieldMap<Row> = ReadonlyMap<string, Field<Row>>;

export function fieldNamed<Row>(fields: FieldMap<Row>, key: string): Field<Row> {
  // A column may be spelt in any case, but the name of a relation may not.
  const folded = fields.get(key.toLowerCase());
  const isAlias = folded?.relation || folded?.whenEmpty === 'absent';
  const field = isAlias ? fields.get(key.replace(/\..*/, (name) => name.toLowerCase())) : folded;
  if (field?.refuses === 'filter') {
    throw new FilterError(`names "${key}", which only an order may`, 'Test it with {{#match}}.');
  }
  if (field) return field;
  throw new FilterError(`names "${key}", which is not a field`, didYouMean(key, fields.keys()));
}

/** A filter's value, as a cell of the field would hold it. NaN matches nothing. */
export function toCell(type: Field<unknown>['type'], value: Literal, now: () => number): Cell {
  if (value === null) return null;
  if (typeof value === 'object') {
    if (!Number.isFinite(value.amount)) return NaN;
    const span = { [value.unit]: value.op === 'add' ? value.amount : -value.amount };
    const start = luxon().DateTime.fromMillis(now(), { zone: 'utc', locale: 'en' });
    return start.plus(span).toMillis();
  }
  const plain = typeof value === 'boolean' ? Number(value) : value;
  if (type === 'date') return toInstant(String(plain));
  return type === 'text' ? String(plain) : Number(plain);
}

const ISO_LIKE =
  /^(\d{4}(?:-\d\d){0,2})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

function toInstant(text: string): number {
  const [, day, time, zone = 'Z'] = ISO_LIKE.exec(text.trim()) ?? [];
  if (!day) return NaN;
  return Date.parse(time ? `${day}T${time}${zone}` : day);
}
