import { isRecord } from '../../util/values';
import type { ContentRecords, CustomSettingRecord } from '../../content/records';
import { RecordIndex } from './record-index';
import { asFlag, asText, type Row, text } from './fields';
import { PostTable } from './post-table';
import { TEXT_COLUMNS } from './posts';
import { type LoadContext, warn } from './load-context';
import { recommendationsFrom } from './recommendations';
import { authorFrom, newsletterFrom, tagFrom, tierFrom } from './resources';
import { SettingsCollector } from './settings';
import { TierExtras } from './tier-extras';

type RowHandler = (row: Row) => void;

/**
 * The one way from any source's rows to records. Each row is cut down to its public fields as it
 * arrives, and tables may arrive in any order.
 */
export class Collector {
  private readonly settings;
  private readonly custom: CustomSettingRecord[] = [];
  private readonly recommendations: Row[] = [];
  private readonly tierExtras = new TierExtras();
  private readonly tags;
  private readonly authors;
  private readonly tiers;
  private readonly newsletters;
  private readonly posts;
  private readonly tables: ReadonlyMap<string, RowHandler>;

  constructor(private readonly context: LoadContext) {
    this.settings = new SettingsCollector(context);
    this.tags = new RecordIndex('tag', tagFrom, context);
    this.authors = new RecordIndex('author', authorFrom, context);
    this.tiers = new RecordIndex('tier', tierFrom, context);
    this.newsletters = new RecordIndex('newsletter', newsletterFrom, context);
    const { tags, authors, tiers } = this;
    const posts = (this.posts = new PostTable({ tags, authors, tiers }, context));
    const addTier: RowHandler = (row) => {
      tiers.add(row);
      this.tierExtras.addTier(row);
    };
    this.tables = new Map<string, RowHandler>([
      ['posts', (row) => posts.add(row)],
      ['pages', (row) => posts.add({ ...row, type: 'page' })],
      ['posts_meta', (row) => posts.addMeta(row)],
      ['posts_tags', (row) => posts.addLink('tags', row, 'tag_id')],
      ['posts_authors', (row) => posts.addLink('authors', row, 'author_id')],
      ['posts_products', (row) => posts.addLink('tiers', row, 'product_id')],
      ['tags', (row) => tags.add(row)],
      ['users', (row) => authors.add(row)],
      ['authors', (row) => authors.add(row)],
      ['products', addTier],
      ['tiers', addTier],
      ['benefits', (row) => this.tierExtras.addBenefit(row)],
      ['products_benefits', (row) => this.tierExtras.addBenefitLink(row)],
      ['stripe_prices', (row) => this.tierExtras.addPrice(row)],
      ['newsletters', (row) => this.newsletters.add(row)],
      ['recommendations', (row) => this.recommendations.push(row)],
      ['settings', (row) => this.settings.add(text(row, 'key') ?? '', row.value)],
      ['custom_theme_settings', (row) => this.addCustom(row)],
    ]);
  }

  wants(table: string): boolean {
    return this.tables.has(table);
  }

  /** False where a `JsonText` will do in place of a string. */
  decodes(table: string, column: string): boolean {
    return table === 'posts' || table === 'pages' ? !TEXT_COLUMNS.has(column) : this.wants(table);
  }

  add(table: string, value: unknown): void {
    const nameOnly = typeof value === 'string' && /^(tags|authors|tiers|newsletters)$/.test(table);
    const row = nameOnly ? { name: value } : value;
    if (isRecord(row)) this.tables.get(table)?.(row);
    else warn(this.context, 'bad-row', `An entry of "${table}" is not an object, and is left out.`);
  }

  addSettings(settings: Row): void {
    for (const [key, value] of Object.entries(settings)) this.settings.add(key, value);
  }

  /** In a file of Ghost's own format, a post with no status is a draft. */
  finish({ isGhostFormat = false } = {}): ContentRecords {
    if (isGhostFormat) this.posts.requireStatus();
    const settings = this.settings.finish();
    // First, as a post may bring tags and authors of its own.
    const posts = this.posts.finish(text(settings, 'site_uuid') ?? '');
    return {
      posts,
      tags: this.tags.records,
      authors: this.authors.records,
      tiers: this.tierExtras.join(this.tiers, this.context),
      newsletters: this.newsletters.records,
      recommendations: recommendationsFrom(this.recommendations, this.context),
      settings,
      customSettings: this.custom,
      ...(this.settings.isPrivate && {
        isPrivate: true,
        privateFeedKey: this.settings.privateFeedKey,
      }),
    };
  }

  private addCustom(row: Row): void {
    const key = text(row, 'key');
    if (key === null) return;
    const isFlag = row.type === 'boolean' || typeof row.value === 'boolean';
    const value = isFlag ? (asFlag(row.value) ?? null) : asText(row.value);
    this.custom.push({ theme: text(row, 'theme'), key, value });
  }
}
