import { type Diagnostic, type Place, PlanchetteError } from '../../diagnostics/diagnostic';
import { nearestName } from '../../diagnostics/nearest';
import { isRecord, ownEntry } from '../../util/values';
import type { KeyPath } from '../../files/yaml';

export interface Source {
  placeOf(keys: KeyPath): Place;
  report(diagnostic: Diagnostic): void;
}

/** A value of the routes file that knows where it is written, so that errors can give its line. */
export class Section {
  constructor(
    readonly value: unknown,
    private readonly source: Source,
    private readonly keys: readonly string[] = [],
  ) {}

  get name(): string {
    return this.keys.at(-1) ?? '';
  }

  get isAbsent(): boolean {
    return this.value === undefined;
  }

  /** Absent, or a key with nothing after it. */
  get isEmpty(): boolean {
    return this.value == null;
  }

  get(key: string): Section {
    const value = isRecord(this.value) ? ownEntry(this.value, key) : undefined;
    return new Section(value, this.source, [...this.keys, key]);
  }

  children(): Section[] {
    return isRecord(this.value) ? Object.keys(this.value).map((key) => this.get(key)) : [];
  }

  fail(message: string, hint: string): never {
    const place = this.source.placeOf(this.keys);
    throw new PlanchetteError({ code: 'bad-routes', message, hint, ...place });
  }

  /** Throws for a value of the wrong type. */
  expected(what: string, hint: string): never {
    const subject = this.keys.length ? `"${this.name}"` : 'A routes file';
    return this.fail(`${subject} must be ${what}, but is ${describe(this.value)}.`, hint);
  }

  /** Throws for a missing key. A typo is the likeliest cause, so it looks for one. */
  failMissing(key: string, message: string, hint: string): never {
    const mistyped = this.children().find(({ name }) => name !== key && nearestName(name, [key]));
    return mistyped?.fail(message, `Did you mean "${key}"?`) ?? this.fail(message, hint);
  }

  warn(code: string, message: string, hint: string): void {
    const place = this.source.placeOf(this.keys);
    this.source.report({ code, severity: 'warning', message, hint, ...place });
  }

  /** Warns of the keys that Ghost passes over. `misplaced` has the fix for those valid elsewhere. */
  warnOfOtherKeys(known: readonly string[], misplaced: Record<string, string> = {}): void {
    for (const child of this.children()) {
      if (known.includes(child.name)) continue;
      const nearest = nearestName(child.name, known);
      const fix = nearest ? `Did you mean "${nearest}"?` : `The keys here are ${known.join(', ')}.`;
      const hint = ownEntry(misplaced, child.name) ?? fix;
      child.warn('ignored-routes-key', `"${child.name}" has no effect here.`, hint);
    }
  }

  text(example: string): string {
    if (typeof this.value === 'string') return this.value;
    const needsQuotes = typeof this.value === 'number' || typeof this.value === 'boolean';
    const fix = needsQuotes ? `Put it in quotes: "${this.value}".` : undefined;
    return this.expected('text', fix ?? `For example, ${this.name}: ${example}`);
  }

  optionalText(example: string): string | undefined {
    return this.isEmpty ? undefined : this.text(example);
  }

  flag(): boolean {
    if (typeof this.value === 'boolean') return this.value;
    return this.expected('true or false', `Write ${this.name}: true or false, without quotes.`);
  }

  limit(): number | 'all' | undefined {
    if (this.isEmpty) return undefined;
    if (this.value === 'all') return 'all';
    const limit =
      typeof this.value === 'string' && /^\d+$/.test(this.value) ? +this.value : this.value;
    if (typeof limit !== 'number' || !Number.isFinite(limit)) {
      return this.expected('a number or "all"', 'For example, limit: 10');
    }
    if (limit < 1 || !Number.isInteger(limit)) {
      this.warn('odd-limit', `${limit} is no number of posts.`, 'Use a whole number from 1.');
    }
    return limit;
  }
}

function describe(value: unknown): string {
  if (value == null) return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map';
  if (typeof value !== 'string') return String(value);
  return `the text ${JSON.stringify(value.length > 50 ? `${value.slice(0, 50)}…` : value)}`;
}
