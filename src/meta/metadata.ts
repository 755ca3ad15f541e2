import { type Fields, fieldsOf, firstText, recordOf, recordsOf, utcDate } from '../util/values';
import { descriptionsOf } from './description';
import { type SharedImages, sharedImagesOf } from './images';
import { entryIn, type MetaPage, subjectOf, type Versions } from './page';
import { titlesOf } from './title';

/** The data that the social tags and the JSON-LD share. */
export interface PageMetadata {
  readonly subject: Fields;
  /** The author of the entry or of the archive. */
  readonly person?: Fields;
  /** The entry that is dated, and whose author is linked. */
  readonly leading?: Fields;
  readonly url: string;
  readonly canonicalUrl: string;
  readonly titles: Versions<string>;
  readonly descriptions: Versions<string | undefined>;
  readonly images: SharedImages;
  readonly published?: string;
  readonly modified?: string;
  /** The names of the post's public tags; undefined when it has no tags at all. */
  readonly keywords?: readonly string[];
}

export function metadataOf(page: MetaPage): PageMetadata {
  const { site, data, is } = page;
  const subject = subjectOf(page);
  const person = is.entry ? recordOf(subject.primary_author) : is.author ? subject : undefined;
  const leading = leadingEntry(page);
  const post = fieldsOf(data.post);
  const url = site.url.to(page.path, true);
  const ownCanonical = firstText(
    is.entry && post.canonical_url,
    is.tag && fieldsOf(data.tag).canonical_url,
  );
  const tags = recordsOf(post.tags);
  const publicTags = tags.filter(({ visibility }) => visibility === 'public');
  return {
    subject,
    person,
    leading,
    url,
    canonicalUrl: ownCanonical ?? url,
    titles: titlesOf(page, data),
    descriptions: descriptionsOf(page, data),
    images: sharedImagesOf(page, subject, person),
    published: utcDate(leading?.published_at),
    modified: utcDate(subject.updated_at),
    keywords: tags.length > 0 ? publicTags.map(({ name }) => String(name)) : undefined,
  };
}

/** For an entry's date and author's link, Ghost looks only at the name of the first context. */
function leadingEntry({ contexts, data }: MetaPage): Fields | undefined {
  const first = contexts[0] ?? '';
  const is = { page: first.includes('page'), post: first.includes('post') };
  return entryIn(data, is) ?? recordOf(data[first]);
}
