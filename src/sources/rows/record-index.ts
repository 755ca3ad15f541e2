import { createHash } from 'node:crypto';
import { isRecord } from '../../util/values';
import { asText, type Row, text } from './fields';
import { stableId } from './identity';
import { type LoadContext, warn } from './load-context';
import { type Named, slugOfName } from './resources';
import { SlugNumbers } from './slug-numbers';

/** How a post names a tag, author or tier: by the source's id, by a word, or by all its fields. */
export type Reference<T> =
  | { readonly sourceId: string }
  | { readonly word: string }
  | { readonly inline: T; readonly sourceId: string | null };

/** The tags, authors or tiers of one source, found by whatever a post calls them. */
export class RecordIndex<T extends Named> {
  readonly records: T[] = [];
  private readonly ids = new Set<string>();
  private readonly bySourceId = new Map<string, T>();
  private readonly bySlug = new Map<string, T>();
  private readonly byName = new Map<string, T>();
  private readonly byEmail = new Map<string, T>();
  private readonly numbers = new SlugNumbers((slug) => this.bySlug.has(slug));

  constructor(
    readonly kind: string,
    private readonly convert: (row: Row, context: LoadContext) => T,
    private readonly context: LoadContext,
  ) {}

  add(row: Row): void {
    const record = this.convert(row, this.context);
    const duplicate = this.bySlug.get(record.slug);
    if (duplicate && duplicate.name !== record.name && text(row, 'slug') !== null) {
      const message = `The ${this.kind}s "${duplicate.name}" and "${record.name}" share the slug "${record.slug}", and are read as one.`;
      warn(this.context, 'duplicate-slug', message, 'Give one of them another slug.');
    }
    const kept = duplicate && text(row, 'slug') !== null ? duplicate : this.findOrAdd(record);
    const [sourceId, email] = [text(row, 'id'), text(row, 'email')];
    if (sourceId !== null && !this.bySourceId.has(sourceId)) this.bySourceId.set(sourceId, kept);
    if (email !== null) this.byEmail.set(fingerprint(email), kept);
  }

  /** Keeps nothing of the value but its public fields, as it is held until every row is read. */
  reference(value: unknown): Reference<T> | undefined {
    if (typeof value === 'number') return { sourceId: String(value) };
    const word = asText(value)?.trim();
    if (word) return { word };
    if (!isRecord(value)) return undefined;
    const fields = isRecord(value.data) ? value.data : value;
    const sourceId = text(fields, 'id');
    const known = sourceId !== null && this.bySourceId.has(sourceId);
    if (!known && text(fields, 'name', 'slug') !== null) {
      return { inline: this.convert(fields, this.context), sourceId };
    }
    return sourceId === null ? this.reference(text(fields, 'email')) : { sourceId };
  }

  /** A name that is not listed makes a new record; an id or an email cannot. */
  resolve(reference: Reference<T>): T | undefined {
    if ('word' in reference) return this.resolveWord(reference.word);
    const known = reference.sourceId === null ? undefined : this.bySourceId.get(reference.sourceId);
    if (known || !('inline' in reference)) return known;
    return this.bySlug.get(reference.inline.slug) ?? this.findOrAdd(reference.inline);
  }

  private resolveWord(word: string): T | undefined {
    if (this.kind === 'author' && /^[^\s@]+@[^\s@]+$/.test(word)) {
      return this.byEmail.get(fingerprint(word));
    }
    const known = this.bySlug.get(word) ?? this.byName.get(word.toLowerCase());
    if (known) return known;
    if (/^[0-9a-f]{24}$/.test(word)) return this.bySourceId.get(word);
    return this.findOrAdd(this.convert({ name: word }, this.context));
  }

  private findOrAdd(record: T): T {
    const derived = record.slug === slugOfName(this.kind, record.name);
    const duplicate =
      this.bySlug.get(record.slug) ?? (derived && this.byName.get(record.name.toLowerCase()));
    // "Road trips" is "road-trips", but "C++" is not "C".
    if (duplicate && bare(duplicate.name) === bare(record.name)) return duplicate;
    const slug = this.bySlug.has(record.slug) ? this.numbers.next(record.slug) : record.slug;
    const id = this.ids.has(record.id) ? stableId(this.kind, slug) : record.id;
    const kept = { ...record, id, slug };
    this.records.push(kept);
    this.ids.add(id);
    this.bySlug.set(slug, kept);
    if (!this.byName.has(kept.name.toLowerCase())) this.byName.set(kept.name.toLowerCase(), kept);
    return kept;
  }
}

function bare(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\s\p{M}_.'’-]/gu, '');
}

/** Import files name authors by email, which must match without being kept. */
function fingerprint(email: string): string {
  return createHash('sha256').update(email.trim().toLowerCase()).digest('hex');
}
