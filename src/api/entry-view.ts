import type { PostRecord } from '../content/records';
import type { Entry } from '../content/store';
import type { ApiSources } from './sources';
import { sharingView, type View } from './views';

/** The fields of an entry that are costly to derive, for one kind of reader. It holds no long text. */
export interface PreparedEntry {
  readonly access: boolean;
  readonly address: string;
  readonly featureImage: string | null;
  readonly created: string | null;
  readonly updated: string | null;
  readonly published: string | null;
  /** These two are kept once they have been read from the text. */
  excerpt?: string | null;
  isTruncated?: boolean;
}

const KNOWN_VISIBILITIES = ['public', 'members', 'paid', 'tiers'];

const READ_HTML = Symbol('read html');

interface DeferredHtml {
  [READ_HTML]: () => unknown;
}

/** An own field, so that templates and JSON see it, with accessors that all views share. */
const DEFERRED_HTML: PropertyDescriptor = {
  get(this: DeferredHtml) {
    return this[READ_HTML]();
  },
  set(this: DeferredHtml, html: unknown) {
    this[READ_HTML] = () => html;
  },
};

/** Most lists never print a post's text, and need not read it once its excerpt is known. */
export function deferHtml(view: View, read: () => string | null): void {
  Object.defineProperty(view, READ_HTML, { value: read, writable: true });
  Object.defineProperty(view, 'html', DEFERRED_HTML);
}

export function prepareEntry(entry: Entry, access: boolean, site: ApiSources): PreparedEntry {
  const { url, settings, addresses, dates } = site;
  const { record } = entry;
  const { created_at: created, updated_at: updated, published_at: published } = record;
  const zone = settings.timezone;
  return {
    access,
    address: url.to(addresses.ofEntry(entry), true),
    featureImage: record.feature_image && url.link(record.feature_image),
    created: created === null ? null : dates.iso(created, zone),
    updated: updated === null ? null : dates.iso(updated, zone),
    published: published === null ? null : dates.iso(published, zone),
  };
}

/** Every field but the relations. The caller fills in the text fields. */
export function entryView(
  record: PostRecord,
  prepared: PreparedEntry,
  { url, settings }: ApiSources,
): View {
  const view: View = {
    id: record.id,
    uuid: record.uuid,
    title: record.title,
    slug: record.slug,
    html: null,
    comment_id: record.comment_id,
    feature_image: prepared.featureImage,
    featured: record.featured,
    visibility: KNOWN_VISIBILITIES.includes(record.visibility) ? record.visibility : 'tiers',
    created_at: prepared.created,
    updated_at: prepared.updated,
    published_at: prepared.published,
    custom_excerpt: record.custom_excerpt && url.expand(record.custom_excerpt),
    codeinjection_head: record.codeinjection_head && url.expand(record.codeinjection_head),
    codeinjection_foot: record.codeinjection_foot && url.expand(record.codeinjection_foot),
    custom_template: record.custom_template,
    canonical_url: record.canonical_url && url.link(record.canonical_url),
    url: prepared.address,
    excerpt: null,
    reading_time: undefined,
    access: prepared.access,
    comments: prepared.access && settings.comments_enabled !== 'off',
    ...sharingView(record, url),
    frontmatter: record.frontmatter || null,
    feature_image_alt: record.feature_image_alt || null,
    feature_image_caption: record.feature_image_caption
      ? url.expand(record.feature_image_caption)
      : null,
  };
  if (record.type === 'page')
    view.show_title_and_feature_image = record.show_title_and_feature_image;
  else view.email_subject = record.email_subject || null;
  return view;
}
