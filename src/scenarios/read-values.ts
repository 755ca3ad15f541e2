import { countOf } from '../content/settings';
import { didYouMean } from '../diagnostics/nearest';
import { type FrontMatterFields, looseKey } from '../sources/markdown/fields';
import type { Fields } from '../util/values';

export type ValueReader = (fields: FrontMatterFields, key: string) => unknown;

/** Reads each key that is written. An empty value is null, and an unknown key is an error. */
export function readTable(
  fields: FrontMatterFields,
  readers: Readonly<Record<string, ValueReader>>,
  what: string,
): Fields {
  refuseUnknownKeys(fields, Object.keys(readers), what);
  const written = Object.entries(readers).filter(([key]) => fields.value(key) !== undefined);
  return Object.fromEntries(written.map(([key, read]) => [key, read(fields, key) ?? null]));
}

export function refuseUnknownKeys(
  fields: FrontMatterFields,
  known: readonly string[],
  what: string,
): void {
  const unknown = fields.keys.find((key) => !known.map(looseKey).includes(looseKey(key)));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known) ?? `Use any of ${known.join(', ')}.`;
  throw fields.error(unknown, `is not a key of ${what}`, hint);
}

export function readEach(keys: readonly string[], read: ValueReader): Record<string, ValueReader> {
  return Object.fromEntries(keys.map((key) => [key, read]));
}

/** Text keeps its spaces, which matter in Markdown and code. */
export function text(fields: FrontMatterFields, key: string): string | undefined {
  const value = fields.value(key);
  return typeof value === 'string' && value !== '' ? value : fields.text(key);
}

export const flag: ValueReader = (fields, key) => fields.flag(key);

export function oneOf(...choices: string[]): ValueReader {
  return (fields, key) => fields.choice(key, choices);
}

export function count(fields: FrontMatterFields, key: string): number | undefined {
  const written = fields.text(key);
  if (written === undefined) return undefined;
  const number = countOf(written);
  if (number !== undefined) return number;
  throw fields.error(key, 'must be a whole number', 'Write it in digits, as in 12.');
}

export const colour: ValueReader = (fields, key) => {
  const written = fields.text(key);
  if (written !== undefined && /^#([\da-f]{3}){1,2}$/i.test(written)) return written;
  throw fields.error(key, 'must be a colour', 'Write it in quotes, as in "#b8452a".');
};

/** A scenario may come with a download, so it names addresses and never files to read. */
export const image: ValueReader = (fields, key) => {
  const written = fields.text(key);
  if (written === undefined || /^(\/|https?:\/\/|data:image\/)/i.test(written)) return written;
  const hint = 'Write a URL, or a path on the site such as /assets/images/logo.png.';
  throw fields.error(key, 'must be the address of an image', hint);
};

export function listOf<Item>(
  fields: FrontMatterFields,
  key: string,
  read: (items: FrontMatterFields, index: string) => Item,
): Item[] {
  const value = fields.value(key);
  if (value != null && !Array.isArray(value)) {
    throw fields.error(key, 'must be a list', 'Start each item on its own line with "- ".');
  }
  const items = fields.items(key);
  return items.keys.map((index) => read(items, index));
}

/** A list of words, or the words with commas between. */
export function words(fields: FrontMatterFields, key: string): string[] {
  const found = Array.isArray(fields.value(key))
    ? listOf(fields, key, (items, index) => items.text(index) ?? '')
    : (fields.text(key)?.split(',') ?? []);
  return found.map((word) => word.trim()).filter(Boolean);
}
