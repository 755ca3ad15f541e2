import type { AuthorRecord, PostRecord, TagRecord, TierRecord } from '../../content/records';
import { createTextFile } from '../../content/text-file';
import { counted, someOf } from '../../diagnostics/wording';
import { MarkdownRenderer } from '../editors/markdown';
import { needsSiteUuid, withSiteUuid } from '../editors/site-uuid';
import type { RecordIndex, Reference } from './record-index';
import { asList, field, flag, number, type Row, text } from './fields';
import { stableId, stableUuid } from './identity';
import { metaFrom, postFrom, type PostMeta } from './posts';
import { inform, type LoadContext, warn } from './load-context';
import type { Named } from './resources';
import { SlugNumbers } from './slug-numbers';
import { hasStatus } from './status';

interface Related {
  readonly tags: TagRecord;
  readonly authors: AuthorRecord;
  readonly tiers: TierRecord;
}

type PostRelation = keyof Related;
type Indexes = { readonly [R in PostRelation]: RecordIndex<Related[R]> };
type References = { readonly [R in PostRelation]: Reference<Related[R]>[] };

interface PendingPost {
  post: PostRecord;
  readonly hasStatus: boolean;
  readonly sourceId: string | null;
  readonly inline: References;
  /** The one author of Ghost 0.x and 1, which counts only if there is no list. */
  readonly authorId: string | null;
}

/** What other tables say of one post. */
interface Attached {
  meta?: Partial<PostMeta>;
  emailOnly?: boolean;
  readonly links: { relation: PostRelation; sourceId: string; order: number }[];
}

/** Posts and pages, and the rows that join them to everything else. */
export class PostTable {
  private readonly markdown = new MarkdownRenderer(true);
  private readonly texts = createTextFile();
  private readonly entries: PendingPost[] = [];
  private readonly attached = new Map<string | null, Attached>();

  constructor(
    private readonly indexes: Indexes,
    private readonly context: LoadContext,
  ) {}

  add(row: Row): void {
    const inline = {
      tags: this.references('tags', field(row, 'tags', 'primary_tag')),
      authors: this.references('authors', field(row, 'authors', 'author', 'primary_author')),
      tiers: this.references('tiers', field(row, 'tiers')),
    };
    this.entries.push({
      post: postFrom(row, this.context, this.markdown, this.texts),
      hasStatus: hasStatus(row),
      inline,
      sourceId: text(row, 'id'),
      authorId: text(row, 'author_id'),
    });
  }

  addMeta(row: Row): void {
    const given = Object.entries(metaFrom(row)).filter(([, value]) => value !== null);
    const attached = this.attachedTo(row);
    attached.meta = Object.fromEntries(given);
    attached.emailOnly = flag(row, 'email_only', false);
  }

  addLink(relation: PostRelation, row: Row, column: string): void {
    const link = { sourceId: text(row, column) ?? '', order: number(row, 'sort_order') ?? 0 };
    this.attachedTo(row).links.push({ relation, ...link });
  }

  /** Makes drafts of the posts that have no status, as Ghost's importer does. */
  requireStatus(): void {
    const entries = this.entries.filter(
      (entry) => !entry.hasStatus && entry.post.status !== 'draft',
    );
    if (entries.length === 0) return;
    for (const entry of entries) entry.post = { ...entry.post, status: 'draft' };
    const slugs = someOf(entries.map(({ post }) => `"${post.slug}"`));
    const message = `A post with no status is a draft, as in Ghost. This file has ${counted(entries.length, 'such post')}: ${slugs}.`;
    warn(this.context, 'missing-status', message, 'To publish one, add "status": "published".');
  }

  finish(siteUuid: string): PostRecord[] {
    const posts = this.entries.map((entry) => this.join(entry));
    const known = new Set(this.entries.map((entry) => entry.sourceId));
    for (const id of this.attached.keys()) {
      if (known.has(id)) continue;
      const message = `Tags, authors or metadata are given for the post with the id "${id}", which does not exist.`;
      warn(this.context, 'dangling-reference', message);
    }
    if (this.texts.fault) {
      const message = `The posts' text is held in memory, because the cache folder cannot take it: ${this.texts.fault}.`;
      inform(this.context, 'text-in-memory', message, 'Set XDG_CACHE_HOME to another folder.');
    }
    return this.distinct(posts).map((post) =>
      typeof post.html === 'string' && needsSiteUuid(post.html)
        ? { ...post, html: withSiteUuid(post.html, siteUuid) }
        : post,
    );
  }

  private references<R extends PostRelation>(relation: R, value: unknown): Reference<Related[R]>[] {
    const index: RecordIndex<Related[R]> = this.indexes[relation];
    return asList(value).flatMap((item) => index.reference(item) ?? []);
  }

  private attachedTo(row: Row): Attached {
    const id = text(row, 'post_id') ?? '';
    const attached = this.attached.get(id) ?? { links: [] };
    this.attached.set(id, attached);
    return attached;
  }

  private join({ post, sourceId, inline, authorId }: PendingPost): PostRecord {
    const { meta, emailOnly, links = [] } = this.attached.get(sourceId) ?? {};
    links.sort((a, b) => a.order - b.order);
    const linked = (relation: PostRelation): { sourceId: string }[] =>
      links.filter((link) => link.relation === relation);
    const { tags, authors, tiers } = this.indexes;
    const byline = [...linked('authors'), ...inline.authors];
    if (byline.length === 0 && authorId !== null) byline.push({ sourceId: authorId });
    const authorIds = this.ids(post, authors, byline);
    return {
      ...post,
      ...meta,
      status: emailOnly && post.status === 'published' ? 'sent' : post.status,
      tagIds: this.ids(post, tags, [...linked('tags'), ...inline.tags]),
      authorIds: authorIds.length > 0 ? authorIds : this.ids(post, authors, [this.owner()]),
      tierIds: this.ids(post, tiers, [...linked('tiers'), ...inline.tiers]),
    };
  }

  /** Every post in Ghost has an author, and themes count on it. */
  private owner(): { word: string } {
    return { word: this.indexes.authors.records[0]?.slug ?? 'Staff' };
  }

  private ids<T extends Named>(
    post: PostRecord,
    index: RecordIndex<T>,
    references: Reference<T>[],
  ): string[] {
    const ids = new Set<string>();
    for (const reference of references) {
      const record = index.resolve(reference);
      if (record) ids.add(record.id);
      else {
        const which = 'sourceId' in reference ? `the id "${reference.sourceId}"` : 'an email or id';
        const message = `The ${post.type} "${post.slug}" names its ${index.kind} by ${which} that no ${index.kind} has.`;
        warn(this.context, 'dangling-reference', message);
      }
    }
    return [...ids];
  }

  /** Ghost's importer, too, numbers a slug that is taken. */
  private distinct(posts: PostRecord[]): PostRecord[] {
    const key = (post: PostRecord, slug: string): string => `${post.type} ${slug}`;
    const taken = new Set(posts.map((post) => key(post, post.slug)));
    const [slugs, ids] = [new Set<string>(), new Set<string>()];
    const numbersOf = (type: string): SlugNumbers =>
      new SlugNumbers((slug) => taken.has(`${type} ${slug}`));
    const numbers = { post: numbersOf('post'), page: numbersOf('page') };
    return posts.map((original) => {
      let post = original;
      if (slugs.has(key(post, post.slug))) {
        post = { ...post, slug: numbers[post.type].next(post.slug) };
        const message = `Two ${post.type}s have the slug "${original.slug}": "${post.title}" is given "${post.slug}".`;
        warn(this.context, 'duplicate-slug', message);
      }
      if (ids.has(post.id)) {
        const id = stableId('repeated post', key(post, post.slug));
        post = { ...post, id, uuid: stableUuid('post', id), comment_id: id };
      }
      taken.add(key(post, post.slug));
      slugs.add(key(post, post.slug));
      ids.add(post.id);
      return post;
    });
  }
}
