import { type Place, PlanchetteError, type Report } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import { isRecord } from '../../util/values';
import type { KeyPath, YamlDocument } from '../../files/yaml';
import { readDate } from '../rows/dates';
import { asFlag, asList, asText } from '../rows/fields';

/** `featureImage`, `Feature-Image` and `feature_image` are one key. */
export function looseKey(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, '');
}

/** Keys and values that a person typed. A wrong value is an error at its line. */
export class FrontMatterFields {
  private readonly written = new Map<string, string>();
  private readonly values: Record<string, unknown>;

  constructor(
    private readonly document: YamlDocument,
    value: unknown = document.value,
    private readonly path: KeyPath = [],
  ) {
    if (value != null && !isRecord(value)) {
      const message = 'Keys and values are expected here, such as "title: Hello".';
      throw new PlanchetteError({ code: 'bad-field', message, ...document.placeOf(path) });
    }
    this.values = value ?? {};
    for (const key of Object.keys(this.values)) {
      const duplicate = this.written.get(looseKey(key));
      this.written.set(looseKey(key), key);
      if (duplicate !== undefined && String(this.values[duplicate]) !== String(this.values[key])) {
        throw this.error(key, `is also given as "${duplicate}"`, 'Remove one of the two.');
      }
    }
  }

  get keys(): string[] {
    return [...this.written.values()];
  }

  /** The first of these names that has a value. */
  first(...names: string[]): string {
    return names.find((name) => (this.value(name) ?? '') !== '') ?? names[0] ?? '';
  }

  value(name: string): unknown {
    const key = this.written.get(looseKey(name));
    return key === undefined ? undefined : this.values[key];
  }

  text(...names: string[]): string | undefined {
    const name = this.first(...names);
    const value = this.value(name);
    if (value == null || value === '') return undefined;
    // YAML reads "3.10" and "007" as numbers, which lose their zeros.
    const digits =
      typeof value === 'number' && /[:=]\s*([\d.]+)\s*$/.exec(this.place(name).excerpt ?? '')?.[1];
    const text = digits && Number(digits) === value ? digits : asText(value);
    if (text === null) throw this.error(name, 'must be text', 'Put quotes around it.');
    return text.trim() || undefined;
  }

  flag(name: string): boolean | undefined {
    const value = this.value(name);
    if (value == null || value === '') return undefined;
    const flag = asFlag(value);
    if (flag === undefined) throw this.error(name, 'must be true or false');
    return flag;
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const word = this.text(name)?.toLowerCase();
    const choice = choices.find((candidate) => candidate === word);
    if (word === undefined || choice) return choice;
    throw this.error(name, `must be one of ${choices.join(', ')}`, didYouMean(word, choices));
  }

  date(zone: string, ...names: string[]): number | undefined {
    const name = this.first(...names);
    const written = this.text(name);
    if (written === undefined) return undefined;
    const result = readDate(written, zone);
    if ('time' in result) return result.time;
    throw this.error(name, `(${written}) ${result.error}`, undefined, 'bad-date');
  }

  child(name: string): FrontMatterFields {
    return new FrontMatterFields(this.document, this.value(name) ?? null, this.pathTo(name));
  }

  /** A list's items, with their positions as keys. */
  items(name: string): FrontMatterFields {
    const items = Object.fromEntries(asList(this.value(name)).entries());
    return new FrontMatterFields(this.document, items, this.pathTo(name));
  }

  place(name: string): Place {
    return this.document.placeOf(this.pathTo(name));
  }

  error(name: string, problem: string, hint?: string, code = 'bad-field'): PlanchetteError {
    const key = this.written.get(looseKey(name)) ?? name;
    const subject = /^\d+$/.test(key) ? `An item of "${this.path.at(-1)}"` : `"${key}"`;
    const message = `${subject} ${problem}.`;
    return new PlanchetteError({ code, message, hint, ...this.place(name) });
  }

  reportUnknown(known: readonly string[], report: Report): void {
    const loose = new Set(known.map(looseKey));
    for (const key of this.keys) {
      if (loose.has(looseKey(key))) continue;
      const hint = didYouMean(key, known);
      const message = `The key "${key}" is not known, and is ignored.`;
      report({ code: 'unknown-key', severity: 'warning', message, hint, ...this.place(key) });
    }
  }

  private pathTo(name: string): KeyPath {
    return [...this.path, this.written.get(looseKey(name)) ?? name];
  }
}
