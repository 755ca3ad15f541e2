import { type Cell, type Field, fieldNamed, type FieldMap, type Relation, toCell } from './field';
import { type Comparison, type Condition, type Filter, isGroup } from './filter';

export type Predicate<Row> = (row: Row) => boolean;

type CellTest = (cell: Cell) => boolean;

interface BoundCondition<Row> {
  readonly field: Field<Row>;
  readonly isRange: boolean;
  readonly test: CellTest;
}

export const COMPARE: Record<Comparison, (a: string | number, b: string | number) => boolean> = {
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
};

/** Throws a FilterError for a key that is not among the fields. */
export function compileFilter<Row>(
  filter: Filter,
  fields: FieldMap<Row>,
  now: () => number,
): Predicate<Row> {
  const parts = isGroup(filter) ? filter.parts : [filter];
  const tests: Predicate<Row>[] = [];
  const joint = new Map<Relation<Row>, BoundCondition<Row>[]>();

  for (const part of parts) {
    if (isGroup(part)) {
      tests.push(compileFilter(part, fields, now));
      continue;
    }
    const field = fieldNamed(fields, part.key);
    const test = cellTest(part, field, now);
    const { relation } = field;
    if (!relation) {
      tests.push((row) => test(field.read(row, 0)));
    } else if (part.kind === 'noneOf') {
      // `tag:-x` means that no tag is x. Ghost reads `tag:-null` as "has no tag".
      const excludes: CellTest = part.values.includes(null) ? test : (c) => c !== null && !test(c);
      const hasOne = someRelated(relation, [{ field, isRange: false, test: excludes }]);
      tests.push((row) => !hasOne(row));
    } else {
      // `tag:a+tags.visibility:public` speaks of one tag, but `tag:a+tag:b` of two.
      const bound = { field, isRange: part.kind in COMPARE, test };
      const others = joint.get(relation) ?? [];
      if (filter.kind === 'or' || others.some((other) => competes(other, bound))) {
        tests.push(someRelated(relation, [bound]));
      } else {
        joint.set(relation, [...others, bound]);
      }
    }
  }
  for (const [relation, conditions] of joint) tests.push(someRelated(relation, conditions));

  if (tests.length === 1 && tests[0]) return tests[0];
  return filter.kind === 'or'
    ? (row) => tests.some((test) => test(row))
    : (row) => tests.every((test) => test(row));
}

function competes<Row>(a: BoundCondition<Row>, b: BoundCondition<Row>): boolean {
  return a.field === b.field && !(a.isRange && b.isRange);
}

function someRelated<Row>(
  relation: Relation<Row>,
  conditions: readonly BoundCondition<Row>[],
): Predicate<Row> {
  return (row) => {
    for (let at = relation.size(row) - 1; at >= 0; at--) {
      if (conditions.every(({ field, test }) => test(field.read(row, at)))) return true;
    }
    return false;
  };
}

function cellTest<Row>(condition: Condition, field: Field<Row>, now: () => number): CellTest {
  switch (condition.kind) {
    case 'oneOf':
    case 'noneOf': {
      const cells = new Set(condition.values.map((value) => toCell(field.type, value, now)));
      if (field.whenEmpty === 'absent' && cells.has(null)) return () => false;
      if (condition.kind === 'oneOf') return (cell) => cells.has(cell);
      const emptyDiffers = field.whenEmpty === 'differs';
      return (cell) => !cells.has(cell) && (cell !== null || emptyDiffers);
    }
    case 'contains':
    case 'lacks': {
      const wanted = condition.kind === 'contains';
      const asText = field.type === 'date' ? sqlDate : String;
      return (cell) => cell !== null && condition.pattern.test(asText(cell)) === wanted;
    }
    default: {
      const [bound, holds] = [toCell(field.type, condition.value, now), COMPARE[condition.kind]];
      return (cell) => cell !== null && bound !== null && holds(cell, bound);
    }
  }
}

function sqlDate(cell: string | number): string {
  return new Date(cell).toISOString().slice(0, 19).replace('T', ' ');
}
