import type { Type } from './shape';

/** Gives equal derived shapes one identity, so that a partial is read once for each distinct scope. */
export class Interner {
  private readonly ids = new Map<object, number>();
  private readonly values = new Map<string, unknown>();

  idOf(value: object | undefined): number {
    if (!value) return 0;
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size + 1);
    return this.ids.get(value) ?? 0;
  }

  keyOf(type: Type): string {
    return type.map((shape) => this.idOf(shape)).join('|');
  }

  once<Value>(key: string, make: () => Value): Value {
    if (!this.values.has(key)) this.values.set(key, make());
    return this.values.get(key) as Value;
  }
}
