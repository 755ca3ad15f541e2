import type { AuthorRecord, NewsletterRecord, TagRecord, TierRecord } from '../content/records';
import type { Entry, Store } from '../content/store';
import { authorSchema, entrySchema, newsletterSchema, tagSchema, tierSchema } from './schemas';
import { Table } from './table';

/** Each holds only public rows of one kind, so no filter can reach any other. */
export interface Tables {
  readonly posts: Table<Entry>;
  readonly pages: Table<Entry>;
  readonly tags: Table<TagRecord>;
  /** With the unused ones, for counting only. */
  readonly allTags: Table<TagRecord>;
  readonly authors: Table<AuthorRecord>;
  readonly tiers: Table<TierRecord>;
  readonly newsletters: Table<NewsletterRecord>;
}

export function createTables(store: Store): Tables {
  const activeTiers = store.tiers.filter((tier) => tier.active);
  return {
    posts: new Table(store.posts, entrySchema('post')),
    pages: new Table(store.pages, entrySchema('page')),
    tags: new Table(store.tags, tagSchema(store)),
    allTags: new Table(store.allTags, tagSchema(store)),
    authors: new Table(store.authors, authorSchema(store)),
    tiers: new Table(activeTiers, tierSchema()),
    newsletters: new Table(store.newsletters, newsletterSchema()),
  };
}
