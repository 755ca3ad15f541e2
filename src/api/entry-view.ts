import { KB, textBytes } from '../cache/bounded-cache';
import type { PostRecord } from '../content/records';
import type { Entry } from '../content/store';
import { PostText, type ReaderAccess } from './post-text';
import type { ApiSources } from './sources';
import { sharingView, type View } from './views';

/** The fields of an entry that are costly to derive, for one kind of reader. */
export interface PreparedEntry {
  readonly text: PostText;
  readonly access: boolean;
  readonly address: string;
  readonly featureImage: string | null;
  readonly created: string | null;
  readonly updated: string | null;
  readonly published: string | null;
  readonly bytes: number;
}

const KNOWN_VISIBILITIES = ['public', 'members', 'paid', 'tiers'];

export function prepareEntry(entry: Entry, reader: ReaderAccess, site: ApiSources): PreparedEntry {
  const { url, settings, addresses, dates } = site;
  const { record } = entry;
  const { created_at: created, updated_at: updated, published_at: published } = record;
  const zone = settings.timezone;
  const text = new PostText(record, reader, url, settings.outbound_link_tagging);
  return {
    text,
    access: reader.access,
    address: url.to(addresses.ofEntry(entry), true),
    featureImage: record.feature_image && url.link(record.feature_image),
    created: created === null ? null : dates.iso(created, zone),
    updated: updated === null ? null : dates.iso(updated, zone),
    published: published === null ? null : dates.iso(published, zone),
    // As stored, as shown and as plain text.
    bytes: KB + 3 * textBytes(text.whole ?? ''),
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
