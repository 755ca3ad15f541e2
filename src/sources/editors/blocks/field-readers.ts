/** Each reader turns whatever a card holds in a field into a value of one type. */
import { isRecord } from '../../../util/values';
import { asFlag, asList, asText, number } from '../../rows/fields';
import { safeHref } from '../cards';
import { wellFormed } from './fragment';

type FieldReader<T> = (value: unknown) => T;
export type FieldReaders = Readonly<Record<string, FieldReader<unknown>>>;
export type FieldsOf<R extends FieldReaders> = { readonly [K in keyof R]: ReturnType<R[K]> };

/** Plain text, still to be escaped. */
export function plain(fallback = ''): FieldReader<string> {
  return (value) => asText(value) || fallback;
}

/** HTML, with every tag closed. */
export function markup(fallback = '', keeps?: (tag: string) => boolean): FieldReader<string> {
  return (value) => wellFormed(asText(value) || fallback, keeps);
}

/** Text that has the given form, such as one that is safe in a style. */
export function matching(form: RegExp, fallback: string): FieldReader<string> {
  return (value) => form.exec(asText(value) ?? '')?.[0] ?? fallback;
}

/** A CSS colour, or "accent" for the site's. */
export function colour(fallback: string): FieldReader<string> {
  return matching(/^(?:#?\w+|(?:rgb|hsl)a?\([\w\s,.%/]*\))$/, fallback);
}

/** Where a link leads. Empty if following it would run a script. */
export const address: FieldReader<string> = (value) => safeHref(asText(value)) ?? '';

export function amount(fallback = 0): FieldReader<number> {
  return (value) => number({ value }, 'value') ?? fallback;
}

export function yesOrNo(fallback = false): FieldReader<boolean> {
  return (value) => asFlag(value) ?? fallback;
}

export function listOf<T>(read: FieldReader<T>): FieldReader<readonly T[]> {
  return (value) => asList(value).map(read);
}

export function fields<R extends FieldReaders>(readers: R): FieldReader<FieldsOf<R>> {
  return (value) => {
    const row = isRecord(value) ? value : {};
    const entries = Object.entries(readers).map(([name, read]) => [name, read(row[name])]);
    return Object.fromEntries(entries) as FieldsOf<R>;
  };
}
