import { readText } from '../content/long-text';
import {
  type ContentFiles,
  type ContentRecords,
  type PostRecord,
  SITE_URL_MARK,
} from '../content/records';
import { createStore } from '../content/store';
import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { measure } from '../files/image-size';
import { packageFile } from '../files/package-root';
import { createTables } from '../query/tables';
import type { SiteParts } from '../site/parts';
import { uploadsIn } from '../sources/content-folder';
import { codeCard } from '../sources/editors/cards';
import { type MarkdownHost, MarkdownRenderer } from '../sources/editors/markdown';
import { recordsFrom } from '../sources/object';
import type { Fields } from '../util/values';
import type { ContentEdits } from './scenario';

export type SiteContent = SiteParts['content'];

const MINUTE = 60_000;
/** The date of a new post on a site that has none. */
const FIRST_DATE = Date.UTC(2025, 0, 1, 9);

/** The same content with other records. */
export function withRecords(content: SiteContent, records: ContentRecords): SiteContent {
  const store = createStore(records);
  return { ...content, records, store, tables: createTables(store) };
}

export function editContent(content: SiteContent, edits: ContentEdits, now: number): SiteContent {
  const files = withSampleImages(content.files);
  const diagnostics = [...content.diagnostics];
  const edited = editRecords(content.records, edits, files, now, diagnostics);
  const records = edits.images === false ? withoutImages(edited) : edited;
  return withRecords({ ...content, files, diagnostics }, records);
}

function withSampleImages({ places }: ContentFiles): ContentFiles {
  const samples = packageFile('fixtures', 'scenarios', 'content');
  return uploadsIn({ ...places, folders: [...places.folders, samples] });
}

function editRecords(
  own: ContentRecords,
  edits: ContentEdits,
  files: ContentFiles,
  now: number,
  diagnostics: Diagnostic[],
): ContentRecords {
  // New posts are dated by the content and not by the clock, so that snapshots hold.
  const dates = own.posts.flatMap(({ status, published_at: date }) =>
    status === 'published' && date !== null && date < now ? date : [],
  );
  const newest = dates.length > 0 ? dates.reduce((a, b) => Math.max(a, b)) : FIRST_DATE;
  const markdown = new MarkdownRenderer(false);
  const host = markdownHost(files);
  const rows = edits.entries.map((edit, index) => {
    const known = own.posts.find(({ slug, type }) => slug === edit.slug && type === edit.type);
    if (!known && edit.title == null) diagnostics.push(untitled(edit, own.posts));
    const date = newest + (edits.entries.length - index) * MINUTE;
    const html =
      typeof edit.markdown === 'string' ? markdown.render(edit.markdown, { host }) : edit.html;
    return {
      ...(known ? rowOf(known) : { published_at: date }),
      ...edit,
      ...(html !== undefined && { html, markdown: null, plaintext: null }),
    };
  });
  // The content's own tags, authors and tiers are read along, so that a post can name them.
  const read = recordsFrom(
    {
      tags: editRows(own.tags, edits.tags),
      authors: editRows(own.authors, edits.authors),
      tiers: own.tiers,
      posts: rows,
    },
    { file: 'scenario', now: newest, report: (each) => diagnostics.push(each), progress() {} },
  );
  const dropped = new Set([
    ...beyondNewest(own.posts, 'post', edits.keepPosts),
    ...beyondNewest(own.posts, 'page', edits.keepPages),
  ]);
  const kept = own.posts.filter((post) => !dropped.has(post));
  const changedOrNew = <Row extends { id: string; slug: string }>(
    name: 'tags' | 'authors' | 'tiers',
    before: readonly Row[],
    after: readonly Row[],
  ): Row[] => {
    const ids = new Set(before.map(({ id }) => id));
    const slugs = name === 'tiers' ? [] : edits[name].map(({ slug }) => slug);
    return upsert(
      before,
      after.filter(({ id, slug }) => !ids.has(id) || slugs.includes(slug)),
    );
  };
  return {
    ...own,
    posts: upsert(kept, read.posts),
    tags: changedOrNew('tags', own.tags, read.tags),
    authors: changedOrNew('authors', own.authors, read.authors),
    tiers: changedOrNew('tiers', own.tiers, read.tiers),
  };
}

function untitled({ type, slug, place }: Fields, posts: readonly PostRecord[]): Diagnostic {
  const slugs = posts.filter((post) => post.type === type).map((post) => post.slug);
  return {
    ...{ code: 'bad-scenario', severity: 'warning', ...(place as Place) },
    message: `No ${String(type)} has the slug "${String(slug)}", so the scenario adds one with no title.`,
    hint: didYouMean(String(slug), slugs) ?? 'Correct the slug, or add a title.',
  };
}

function rowOf(post: PostRecord): Fields {
  const named = (ids: readonly string[]): Fields[] => ids.map((id) => ({ id }));
  const { tagIds, authorIds, tierIds } = post;
  const texts = { html: readText(post.html), plaintext: readText(post.plaintext) };
  return {
    ...post,
    ...texts,
    tags: named(tagIds),
    authors: named(authorIds),
    tiers: named(tierIds),
  };
}

function editRows(own: readonly { slug: string }[], edits: readonly Fields[]): Fields[] {
  const bySlug = new Map<unknown, Fields>(own.map((row) => [row.slug, { ...row }]));
  for (const edit of edits) bySlug.set(edit.slug, { ...bySlug.get(edit.slug), ...edit });
  return [...bySlug.values()];
}

function upsert<Row extends { id: string }>(own: readonly Row[], rows: readonly Row[]): Row[] {
  return [...new Map([...own, ...rows].map((row) => [row.id, row])).values()];
}

function beyondNewest(posts: readonly PostRecord[], type: string, keep = Infinity): PostRecord[] {
  return posts
    .filter((post) => post.type === type && post.status === 'published')
    .sort((a, b) => (b.published_at ?? 0) - (a.published_at ?? 0))
    .slice(keep);
}

/** An upload gets its size and `srcset`, as in Ghost's editor. */
function markdownHost(files: ContentFiles): MarkdownHost {
  return {
    image(src) {
      const file = src.startsWith('/content/') && files.locate(src.slice('/content/'.length));
      return file ? { src: SITE_URL_MARK + src, ...measure(file)?.upright } : { src };
    },
    link: (href) => href,
    bookmark: (code) => codeCard({ language: 'bookmark', code }),
  };
}

function withoutImages(records: ContentRecords): ContentRecords {
  const none = { feature_image: null, og_image: null, twitter_image: null };
  const noCaption = { feature_image_alt: null, feature_image_caption: null };
  return {
    ...records,
    posts: records.posts.map((post) => ({ ...post, ...none, ...noCaption })),
    tags: records.tags.map((tag) => ({ ...tag, ...none })),
    authors: records.authors.map((each) => ({ ...each, profile_image: null, cover_image: null })),
  };
}
