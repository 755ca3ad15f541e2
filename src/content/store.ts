import type {
  AuthorRecord,
  ContentRecords,
  NewsletterRecord,
  PostRecord,
  RecommendationRecord,
  TagRecord,
  TierRecord,
} from './records';

/** A post or page, joined to the records that it names. */
export interface Entry {
  readonly record: PostRecord;
  /** Its place in the source, which breaks ties as a database's row order does. */
  readonly serial: number;
  readonly tags: readonly TagRecord[];
  readonly authors: readonly AuthorRecord[];
  readonly tiers: readonly TierRecord[];
}

/** Read-only content. Every list but `unpublished` holds only what a visitor may learn of. */
export interface Store {
  readonly posts: readonly Entry[];
  readonly pages: readonly Entry[];
  /** Drafts, scheduled and email-only entries, by uuid, for the preview alone. */
  readonly unpublished: ReadonlyMap<string, Entry>;
  /** Those of some published post or page. */
  readonly tags: readonly TagRecord[];
  readonly authors: readonly AuthorRecord[];
  /** Unused ones too, which Ghost lists in its search index. */
  readonly allTags: readonly TagRecord[];
  /** Cheapest first. */
  readonly tiers: readonly TierRecord[];
  readonly newsletters: readonly NewsletterRecord[];
  readonly recommendations: readonly RecommendationRecord[];
  /** Published posts, not pages, of a tag or author. */
  postCount(owner: TagRecord | AuthorRecord): number;
}

export function createStore(records: ContentRecords): Store {
  const tagsOf = resolver(records.tags);
  const authorsOf = resolver(records.authors);
  const tiersOf = resolver(records.tiers);
  const entries = records.posts.map((record, serial) => ({
    record,
    serial,
    tags: tagsOf(record.tagIds),
    authors: authorsOf(record.authorIds),
    tiers: tiersOf(record.tierIds),
  }));
  const published = entries.filter(({ record }) => record.status === 'published');
  const unpublished = entries.filter(({ record }) => record.status !== 'published');
  const counts = countPosts(published);

  return {
    posts: published.filter(({ record }) => record.type === 'post'),
    pages: published.filter(({ record }) => record.type === 'page'),
    unpublished: new Map(unpublished.map((entry) => [entry.record.uuid, entry])),
    tags: records.tags.filter((tag) => counts.has(tag)),
    authors: records.authors.filter((author) => counts.has(author)),
    allTags: records.tags,
    tiers: records.tiers.toSorted((a, b) => (a.monthly_price ?? -1) - (b.monthly_price ?? -1)),
    newsletters: records.newsletters.filter(({ status }) => status === 'active'),
    recommendations: records.recommendations,
    postCount: (owner) => counts.get(owner) ?? 0,
  };
}

/** An internal tag in first place leaves a post without a primary tag. */
export function primaryTagOf({ tags }: Entry): TagRecord | undefined {
  return tags[0]?.visibility === 'public' ? tags[0] : undefined;
}

function resolver<Row extends { id: string }>(
  rows: readonly Row[],
): (ids: readonly string[]) => Row[] {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (ids) => ids.map((id) => byId.get(id)).filter((row) => row !== undefined);
}

function countPosts(published: readonly Entry[]): Map<TagRecord | AuthorRecord, number> {
  const counts = new Map<TagRecord | AuthorRecord, number>();
  for (const { record, tags, authors } of published) {
    for (const owner of [...tags, ...authors]) {
      counts.set(owner, (counts.get(owner) ?? 0) + (record.type === 'post' ? 1 : 0));
    }
  }
  return counts;
}
