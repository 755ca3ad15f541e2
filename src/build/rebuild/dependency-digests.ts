import { termView } from '../../api/views';
import type { Dependency, RecordedQuery } from '../../cache/dependencies';
import type { LongText } from '../../content/long-text';
import type { AuthorRecord, TagRecord } from '../../content/records';
import type { Entry } from '../../content/store';
import { dateText } from '../../helpers/shared/date-text';
import type { Selection } from '../../query/selection';
import type { Query, Table } from '../../query/table';
import type { Tables } from '../../query/tables';
import type { SiteState } from '../../site/site-state';
import { once } from '../../util/once';
import { digestOfBytes, digestOfValue } from './digest';

type Term = TagRecord | AuthorRecord;

/** Has the site record what each response reads. What a plugin reads, nobody can know. */
export function recordDependencies(site: SiteState): void {
  if (site.renderer.plugins) return;
  const digests = new DependencyDigests(site);
  site.services.dependencies.start((json) => digests.of(JSON.parse(json) as Dependency));
}

/** Says in few bytes what each dependency gives on one site, without rendering anything. */
class DependencyDigests {
  private readonly records = new Map<object, string>();
  private readonly wholeTheme = once(() => {
    const { folder, paths, files } = this.site.parts.theme;
    return digestOfValue([folder, paths, [...files.values()].map(({ source }) => source)]);
  });

  constructor(private readonly site: SiteState) {}

  of(dependency: Dependency): string {
    const { parts, services, images, sitemaps, clock } = this.site;
    switch (dependency[0]) {
      case 'row': {
        const [, table, values] = dependency;
        const row = this.table(table).findWhere(values);
        return row ? this.ofRow(table, row) : '';
      }
      case 'rows': {
        const [, table, query, start, end] = dependency;
        const rows = this.select(table, query).slice(start, end ?? Infinity);
        return digestOfBytes(rows.map((row) => this.ofRow(table, row)).join());
      }
      case 'count':
        return String(this.select(dependency[1], dependency[2]).count());
      case 'tags and authors': {
        const { tags, allTags, authors } = parts.content.store;
        const describe = (term: Term): unknown => [this.ofTerm(term), term.updated_at];
        return digestOfValue([tags, allTags, authors].map((terms) => terms.map(describe)));
      }
      case 'sitemap':
        return digestOfBytes(sitemaps.xml(dependency[1]) ?? '');
      case 'template':
        return digestOfValue(parts.theme.files.get(dependency[1])?.source);
      case 'asset': {
        const [, name] = dependency;
        // `{{asset}}` warns of a missing file, but not of a folder.
        return services.assetHash(name) ?? `none ${parts.theme.hasPathStartingWith(name)}`;
      }
      case 'whole theme':
        return this.wholeTheme();
      case 'image':
        return digestOfValue(images.dimensions(dependency[1]));
      case 'date':
        return dateText(dependency[1], services.dates, clock);
      case 'clock':
        return String(clock());
    }
  }

  private table(name: string): Table<object> {
    return this.site.parts.content.tables[name as keyof Tables] as Table<object>;
  }

  private select(table: string, { filter, order }: RecordedQuery): Selection<object> {
    const now = this.site.clock;
    return this.table(table).select({ filter: filter as Query['filter'], order, now });
  }

  private ofRow(table: string, row: object): string {
    if (table === 'posts' || table === 'pages') return this.ofEntry(row as Entry);
    if (table === 'tiers' || table === 'newsletters') return digestOfValue(row);
    return `${this.ofTerm(row as Term)} ${this.site.parts.content.store.postCount(row as Term)}`;
  }

  private ofEntry(entry: Entry): string {
    const { addresses } = this.site.services;
    const { record, tags, authors } = entry;
    return this.remembered(entry, () => [
      { ...record, html: describeText(record.html), plaintext: describeText(record.plaintext) },
      [...tags, ...authors].map((each) => this.ofTerm(each)),
      // A collection's filter may read the clock.
      addresses.ownerOf(entry)?.path,
    ]);
  }

  /** As pages see it. Its record also has a date, which is the present unless the source gives one. */
  private ofTerm(term: Term): string {
    const { url, addresses } = this.site.services;
    return this.remembered(term, () => termView(term, url, addresses));
  }

  private remembered(row: object, describe: () => unknown): string {
    let digest = this.records.get(row);
    if (!digest) this.records.set(row, (digest = digestOfBytes(JSON.stringify(describe()))));
    return digest;
  }
}

function describeText(text: LongText | null): unknown {
  return text === null || typeof text === 'string' ? text : [text.bytes, text.checksum];
}
