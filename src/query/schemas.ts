/** What filters and orders may name, for each resource. They can read nothing else. */
import {
  type AuthorRecord,
  type NewsletterRecord,
  type PostRecord,
  type RecommendationRecord,
  SOCIAL_NETWORKS,
  type TagRecord,
  type TierRecord,
} from '../content/records';
import { type Entry, primaryTagOf, type Store } from '../content/store';
import type { Cell, Field, FieldMap } from './field';
import type { Schema } from './table';

type Columns<Row> = Partial<Record<Field<Row>['type'], readonly (keyof Row & string)[]>>;
type NamedField<Row> = [string, Field<Row>];

const META = ['meta_title', 'meta_description'] as const;
const SHARING = [
  ...META,
  ...['og_image', 'og_title', 'og_description'],
  ...['twitter_image', 'twitter_title', 'twitter_description'],
] as (keyof TagRecord & keyof PostRecord)[];
const INJECTION = ['codeinjection_head', 'codeinjection_foot', 'canonical_url'] as const;
const TIMESTAMPS = ['created_at', 'updated_at'] as const;

const POST_COLUMNS: Columns<PostRecord> = {
  text: [
    ...(['id', 'uuid', 'title', 'slug', 'type', 'status', 'visibility', 'comment_id'] as const),
    ...(['feature_image', 'custom_excerpt', 'custom_template', ...INJECTION] as const),
  ],
  number: ['featured', 'show_title_and_feature_image'],
  date: [...TIMESTAMPS, 'published_at'],
};

const POST_META_COLUMNS: Columns<PostRecord> = {
  text: [...SHARING, 'feature_image_alt', 'feature_image_caption', 'email_subject', 'frontmatter'],
};

const TAG_COLUMNS: Columns<TagRecord> = {
  text: [
    ...(['id', 'name', 'slug', 'description', 'feature_image', 'visibility'] as const),
    ...(['accent_color', ...SHARING, ...INJECTION] as const),
  ],
};

const AUTHOR_COLUMNS: Columns<AuthorRecord> = {
  text: [
    ...(['id', 'name', 'slug', 'profile_image', 'cover_image', 'bio', 'website'] as const),
    ...(['location', ...SOCIAL_NETWORKS, ...META] as const),
  ],
};

// Ghost drops conditions on its private columns, where an unknown key is an error.
const PRIVATE = new Set(
  `password email email_only html plaintext lexical mobiledoc locale newsletter_id published_by
   email_recipient_filter post_revisions mobiledoc_revisions`.split(/\s+/),
);
const PRIVATE_OF_TAG = /^(created_at|updated_at|parent|parent_id)$/;
const PRIVATE_OF_AUTHOR =
  /^(status|visibility|last_seen|created_at|updated_at|roles|roles_users|tour|accessibility|\w+_notifications?)$/;

function hides(own: RegExp): (key: string) => boolean {
  return (key) =>
    key
      .toLowerCase()
      .split('.')
      .some((name, at, names) => {
        const owner = names[at - 1] ?? '';
        if (/^(primary_)?tags?$/.test(owner) && PRIVATE_OF_TAG.test(name)) return true;
        if (/^(primary_)?authors?$/.test(owner) && PRIVATE_OF_AUTHOR.test(name)) return true;
        return PRIVATE.has(name) || own.test(name);
      });
}

function fieldsOf<Row, Holder>(
  columns: Columns<Holder>,
  holderOf: (row: Row, at: number) => Holder | undefined,
  traits: Pick<Field<Row>, 'relation' | 'whenEmpty' | 'refuses'> = {},
): NamedField<Row>[] {
  return (['text', 'number', 'date'] as const).flatMap((type) =>
    (columns[type] ?? []).map((name): NamedField<Row> => {
      const read = (row: Row, at: number): Cell => {
        const value = holderOf(row, at)?.[name] ?? null;
        return typeof value === 'boolean' ? Number(value) : (value as Cell);
      };
      return [name, { type, read, ...traits }];
    }),
  );
}

function ownFields<Row>(table: string, columns: Columns<Row>): NamedField<Row>[] {
  const fields = fieldsOf(columns, (row: Row) => row);
  return [...fields, ...prefixed(table, fields)];
}

function prefixed<Row>(prefix: string, fields: NamedField<Row>[]): NamedField<Row>[] {
  return fields.map(([name, field]) => [`${prefix}.${name}`, field]);
}

/** `tags.name`, and `tag` and `tags` for `tags.slug`. */
function related<Item>(
  name: string,
  columns: Columns<Item>,
  itemsOf: (entry: Entry) => readonly Item[],
): NamedField<Entry>[] {
  const relation = { size: (entry: Entry) => itemsOf(entry).length };
  const fields = fieldsOf(columns, (entry: Entry, at) => itemsOf(entry)[at], { relation });
  const slug = new Map(fields).get('slug') as Field<Entry>;
  return [...prefixed(`${name}s`, fields), [name, slug], [`${name}s`, slug]];
}

function entryFields(primaryWhenEmpty: 'absent' | 'differs'): FieldMap<Entry> {
  const own = fieldsOf(POST_COLUMNS, (entry: Entry) => entry.record);
  const meta = fieldsOf(POST_META_COLUMNS, (entry: Entry) => entry.record, {
    whenEmpty: 'differs',
    refuses: 'order',
  });
  const primary = (slugOf: (entry: Entry) => string | undefined): Field<Entry> => ({
    type: 'text',
    read: (entry) => slugOf(entry) ?? null,
    whenEmpty: primaryWhenEmpty,
  });
  return new Map([
    ...own,
    ...meta,
    ...prefixed('posts', own),
    ...prefixed('posts_meta', meta),
    ...related('tag', TAG_COLUMNS, (entry) => entry.tags),
    ...related('author', AUTHOR_COLUMNS, (entry) => entry.authors),
    ['primary_tag', primary((entry) => primaryTagOf(entry)?.slug)],
    ['primary_author', primary((entry) => entry.authors[0]?.slug)],
  ]);
}

export function entrySchema(type: 'post' | 'page'): Schema<Entry> {
  return {
    fields: entryFields('absent'),
    scannedBy: 'updated_at',
    enforced: 'status:published',
    defaults: `type:${type}`,
    isHidden: hides(type === 'post' ? /^show_title_and_feature_image$/ : /^email_subject$/),
    defaultOrder: type === 'post' ? 'published_at desc, id desc' : 'title asc',
  };
}

/** When Ghost gives a post its URL, `primary_tag:-x` also takes the posts that have none. */
export function ownershipFields(): FieldMap<Entry> {
  return entryFields('differs');
}

function postCountField(store: Store): NamedField<TagRecord | AuthorRecord> {
  return [
    'count.posts',
    { type: 'number', read: (owner) => store.postCount(owner), refuses: 'filter' },
  ];
}

export function tagSchema(store: Store): Schema<TagRecord> {
  return {
    fields: new Map([...ownFields('tags', TAG_COLUMNS), postCountField(store)]),
    isHidden: hides(PRIVATE_OF_TAG),
    defaultOrder: 'name asc',
  };
}

export function authorSchema(store: Store): Schema<AuthorRecord> {
  return {
    fields: new Map([...ownFields('users', AUTHOR_COLUMNS), postCountField(store)]),
    isHidden: hides(PRIVATE_OF_AUTHOR),
    defaultOrder: 'name asc',
  };
}

/** Ghost filters tiers in memory: its keys are in camel case, and any other key is just empty. */
class TierFields extends Map<string, Field<TierRecord>> {
  override get(key: string): Field<TierRecord> {
    return super.get(key) ?? { type: 'text', read: () => null, whenEmpty: 'differs' };
  }
}

export function tierSchema(): Schema<TierRecord> {
  const columns: Columns<TierRecord> = {
    text: ['id', 'name', 'slug', 'description', 'type', 'visibility', 'currency'],
    number: ['active', 'trial_days', 'monthly_price', 'yearly_price'],
  };
  const own = fieldsOf(columns, (tier: TierRecord) => tier, { whenEmpty: 'differs' });
  const fields = new TierFields(own.map(([name, field]) => [name.replace('_', ''), field]));
  fields.set('status', { type: 'text', read: (tier) => (tier.active ? 'active' : 'archived') });
  return { fields, defaultOrder: 'monthlyPrice asc' };
}

export function recommendationSchema(): Schema<RecommendationRecord> {
  const fields = ownFields<RecommendationRecord>('recommendations', {
    text: ['id', 'title', 'url', 'description', 'excerpt', 'featured_image', 'favicon'],
    number: ['one_click_subscribe'],
    date: TIMESTAMPS,
  });
  return { fields: new Map(fields), defaultOrder: 'created_at desc' };
}

export function newsletterSchema(): Schema<NewsletterRecord> {
  const fields = new Map(
    ownFields<NewsletterRecord>('newsletters', {
      text: ['id', 'uuid', 'name', 'slug', 'description', 'visibility'],
      number: ['subscribe_on_signup', 'sort_order'],
      date: TIMESTAMPS,
    }),
  );
  return {
    fields,
    isHidden: (key) => !fields.has(key.toLowerCase()),
    defaultOrder: 'sort_order asc, created_at asc, id asc',
  };
}
