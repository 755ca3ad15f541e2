import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { DEFAULT_DESIGN } from '../../content/newsletter-design';
import { readText } from '../../files/text';
import { isRecord } from '../../util/values';
import { parseYaml } from '../../files/yaml';
import { lostValues } from '../../files/yaml-comments';
import { SOCIAL_NETWORKS } from '../../content/records';
import { COUNT_KEYS, countOf, PUBLIC_SETTING_KEYS } from '../../content/settings';
import { asText, type Row, SHARING_KEYS } from '../rows/fields';
import { FrontMatterFields } from './fields';
import type { Uploads } from './uploads';

export interface SiteFile {
  /** In the shape of `SourceContent`, without posts. */
  readonly content: Row & { readonly settings: Row };
  readonly timezone: string;
  /** Of posts that name none. */
  readonly author?: string;
}

const CODE = ['codeinjection_head', 'codeinjection_foot'];
const LIST_KEYS = {
  tags: [
    'description',
    'feature_image',
    'image',
    'visibility',
    'accent_color',
    'canonical_url',
    ...CODE,
    ...SHARING_KEYS,
  ],
  authors: [
    'bio',
    'profile_image',
    'image',
    'avatar',
    'cover_image',
    'website',
    'location',
    'email',
    'meta_title',
    'meta_description',
    ...SOCIAL_NETWORKS,
  ],
  tiers: [
    'description',
    'type',
    'active',
    'visibility',
    'currency',
    'monthly_price',
    'yearly_price',
    'trial_days',
    'benefits',
    'welcome_page_url',
  ],
  newsletters: [
    'description',
    'status',
    'visibility',
    'subscribe_on_signup',
    'sort_order',
    ...Object.keys(DEFAULT_DESIGN),
  ],
};
const SECTIONS = ['version', 'settings', 'custom', 'author', ...Object.keys(LIST_KEYS)];
const IMAGE_KEY = /(image|logo|icon|avatar)$/;
const STRUCTURED_KEY = /^(benefits|labs|portal_plans|announcement_visibility)$/;

export function readSiteFile(file: string | undefined, uploads: Uploads, report: Report): SiteFile {
  if (file === undefined) return { content: { settings: {} }, timezone: 'UTC' };
  const text = readText(file, 'site file');
  const site = new FrontMatterFields(parseYaml(text, file));
  lostValues(text, file).forEach(report);
  if ((site.text('version') ?? '1') !== '1') throw site.error('version', 'must be 1');
  const reader = new SiteReader(path.basename(file), uploads, report);
  const nested = site.child('settings');
  const settingKeys = [...PUBLIC_SETTING_KEYS];
  site.reportUnknown([...settingKeys, ...SECTIONS, 'language', 'lang'], report);
  nested.reportUnknown(settingKeys, report);
  const settings = {
    locale: site.text('language', 'lang'),
    ...reader.row(site, settingKeys),
    ...reader.row(nested, settingKeys),
  };
  const lists = Object.entries(LIST_KEYS).map(([name, keys]) => [
    name,
    reader.list(site, name, keys),
  ]);
  const custom = site.child('custom');
  const customValues = custom.keys.map((key) => [key, reader.customValue(custom, key)]);
  return {
    content: { settings, custom: Object.fromEntries(customValues), ...Object.fromEntries(lists) },
    timezone: timezoneIn(nested) ?? timezoneIn(site) ?? 'UTC',
    author: site.text('author'),
  };
}

export function timezoneIn(fields: FrontMatterFields): string | undefined {
  const timeZone = fields.text('timezone');
  try {
    if (timeZone !== undefined) new Intl.DateTimeFormat('en', { timeZone });
    return timeZone;
  } catch {
    throw fields.error('timezone', 'names no time zone', 'Use a name such as Europe/Berlin.');
  }
}

class SiteReader {
  constructor(
    private readonly from: string,
    private readonly uploads: Uploads,
    private readonly report: Report,
  ) {}

  row(fields: FrontMatterFields, keys: readonly string[]): Row {
    const given = keys.filter((key) => fields.value(key) != null);
    return Object.fromEntries(given.map((key) => [key, this.value(fields, key)]));
  }

  /** Written as a list, or as a table by slug. */
  list(site: FrontMatterFields, name: string, ownKeys: readonly string[]): Row[] {
    const keys = ['name', 'slug', ...ownKeys];
    const read = (fields: FrontMatterFields): Row => {
      fields.reportUnknown(keys, this.report);
      return this.row(fields, keys);
    };
    const isList = Array.isArray(site.value(name));
    const table = isList ? site.items(name) : site.child(name);
    return table.keys.map((key) => {
      const own: Row =
        asText(table.value(key)) === null ? read(table.child(key)) : { name: table.text(key) };
      if (!isList) return { name: key, slug: key, ...own };
      if (own.name ?? own.slug) return own;
      throw table.error(key, 'has no name');
    });
  }

  customValue(custom: FrontMatterFields, key: string): string | boolean | null {
    const value = custom.value(key);
    if (typeof value === 'boolean') return value;
    const text = custom.text(key) ?? null;
    const isFile = text !== null && /\.\w+$/.test(text) && this.uploads.find(text, this.from);
    return isFile ? this.image(custom, key) : text;
  }

  private value(fields: FrontMatterFields, key: string): unknown {
    if (key.endsWith('navigation')) return navigationIn(fields, key);
    if (IMAGE_KEY.test(key)) return this.image(fields, key);
    if (key.endsWith('_price') && !/^\d+$/.test(fields.text(key) ?? '0')) {
      throw fields.error(
        key,
        "must be a whole number of the currency's smallest unit",
        'Write 500 for 5.00.',
      );
    }
    if (COUNT_KEYS.some((each) => each === key) && countOf(fields.text(key)) === undefined) {
      throw fields.error(key, 'must be a whole number', 'Write it as in 1200.');
    }
    const value = fields.value(key);
    return STRUCTURED_KEY.test(key) || typeof value === 'boolean' ? value : fields.text(key);
  }

  private image(fields: FrontMatterFields, key: string): string {
    const reference = { from: this.from, isPublic: true, place: () => fields.place(key) };
    return this.uploads.image(fields.text(key) ?? '', reference).src;
  }
}

/** A list of `{label, url}`, or `Label: /url/` pairs with or without the dashes. */
export function navigationIn(fields: FrontMatterFields, key: string): Row[] {
  const pairs = (table: FrontMatterFields): Row[] =>
    table.keys.map((label) => ({ label, url: table.text(label) }));
  const items = fields.value(key);
  if (isRecord(items)) return pairs(fields.child(key));
  if (!Array.isArray(items)) throw fields.error(key, 'must be a list of labels and addresses');
  const list = fields.items(key);
  return list.keys.flatMap((index) => {
    const item = list.child(index);
    const [label, url] = [item.text('label', 'name', 'title'), item.text('url', 'link', 'href')];
    if (label !== undefined && url !== undefined) return { label, url };
    if (label === undefined && url === undefined) return pairs(item);
    throw item.error(label === undefined ? 'label' : 'url', 'is missing');
  });
}
