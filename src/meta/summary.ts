import { type Fields, fieldsOf, firstText, recordOf, recordsOf } from '../files/values';
import { descriptionOf } from './description';
import { coverImageOf, networkImageOf, type SharedImages, socialImage } from './images';
import { entryIn, type MetaPage, OPEN_GRAPH, subjectOf, TWITTER } from './page';

/** The facts that the social tags and the JSON-LD both state. */
export interface PageSummary {
  readonly subject: Fields;
  /** Whoever wrote the entry, or whose archive this is. */
  readonly person?: Fields;
  readonly url: string;
  readonly canonicalUrl: string;
  readonly description?: string;
  readonly images: SharedImages;
  readonly published?: string;
  readonly modified?: string;
  /** The names of the post's public tags; undefined when it has no tags at all. */
  readonly keywords?: readonly string[];
}

export function summaryOf(page: MetaPage): PageSummary {
  const { site, data, is } = page;
  const subject = subjectOf(page);
  const person = personOf(page, subject);
  const post = fieldsOf(data.post);
  const tags = recordsOf(post.tags);
  const url = site.url.to(page.path, true);
  const ownCanonical = firstText(
    is.entry && post.canonical_url,
    is.tag && fieldsOf(data.tag).canonical_url,
  );
  return {
    subject,
    person,
    url,
    canonicalUrl: ownCanonical ?? url,
    description: descriptionOf(page, data),
    images: {
      cover: coverImageOf(page, subject),
      writer: socialImage(site, firstText(is.entry && person?.profile_image)),
      og: networkImageOf(page, subject, OPEN_GRAPH),
      twitter: networkImageOf(page, subject, TWITTER),
    },
    published: utc(leadingEntry(page)?.published_at),
    modified: utc(subject.updated_at),
    keywords:
      tags.length > 0
        ? tags.filter((tag) => tag.visibility === 'public').map((tag) => String(tag.name))
        : undefined,
  };
}

/** For an entry's date and author's link, Ghost looks only at the name of the first context. */
export function leadingEntry({ contexts, data }: MetaPage): Fields | undefined {
  const first = contexts[0] ?? '';
  const is = { page: first.includes('page'), post: first.includes('post') };
  return entryIn(data, is) ?? recordOf(data[first]);
}

function personOf(page: MetaPage, subject: Fields): Fields | undefined {
  if (page.is.entry) return recordOf(subject.primary_author);
  return page.is.author ? subject : undefined;
}

function utc(date: unknown): string | undefined {
  if (typeof date !== 'string') return undefined;
  return date.endsWith('+00:00') ? `${date.slice(0, -6)}Z` : new Date(date).toISOString();
}
