import type { DependencyRecorder } from '../cache/dependencies';
import type { Selection } from './selection';
import type { Query, Schema, Table } from './table';
import type { Tables } from './tables';

export type RecordedTables = {
  readonly [Name in keyof Tables]: Tables[Name] extends Table<infer Row>
    ? RecordedTable<Row>
    : never;
};

/** A table as a response reads it. Rows and counts are noted apart, since few pages print a count. */
export class RecordedTable<Row> {
  readonly schema: Schema<Row>;

  constructor(
    private readonly name: string,
    private readonly table: Table<Row>,
    private readonly dependencies: DependencyRecorder,
  ) {
    this.schema = table.schema;
  }

  findWhere(values: Readonly<Record<string, string>>): Row | undefined {
    this.dependencies.note('row', this.name, values);
    return this.table.findWhere(values);
  }

  select({ filter, order, now }: Query): Selection<Row> {
    const { name, table, dependencies } = this;
    // A filter may read the clock, but only what it finds matters.
    const found = dependencies.unrecorded(() => table.select({ filter, order, now }));
    return {
      slice(start, end) {
        dependencies.note('rows', name, { filter, order }, start, end);
        return found.slice(start, end);
      },
      count() {
        dependencies.note('count', name, { filter, order });
        return found.count();
      },
    };
  }
}

export function recordedTables(tables: Tables, dependencies: DependencyRecorder): RecordedTables {
  const entries = Object.entries(tables).map(([name, table]: [string, Table<unknown>]) => [
    name,
    new RecordedTable(name, table, dependencies),
  ]);
  return Object.fromEntries(entries) as RecordedTables;
}
