/** Narrows parsed or theme-given input to something with named fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A table's own entry, so that a key such as `constructor` finds nothing. */
export function ownEntry<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export type Fields = Readonly<Record<string, unknown>>;

const NO_FIELDS: Fields = Object.freeze({});

/** Anything, as something whose fields can be read. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : NO_FIELDS;
}

export function recordOf(value: unknown): Fields | undefined {
  return isRecord(value) ? value : undefined;
}

export function recordsOf(value: unknown): Fields[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}

/** For what pages share and plugins can reach. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null)
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** The first of these that is text and not empty. */
export function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && value !== '');
}

/** As `{{#if}}` sees it. */
export function isTruthy(value: unknown, includeZero?: unknown): boolean {
  if (value === 0) return !!includeZero;
  return Array.isArray(value) ? value.length > 0 : !!value;
}

/** An ISO date with any offset, in UTC. */
export function utcDate(date: unknown): string | undefined {
  return typeof date === 'string' ? new Date(date).toISOString() : undefined;
}

/** For text that is kept. A slice would keep the whole in memory, and a concatenation all its pieces. */
export function copyOf(text: string): string {
  return `${text} `.slice(0, -1);
}
