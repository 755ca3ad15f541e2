import type { Memos } from '../cache/memos';
import type { Settings } from '../content/settings';
import type { SiteUrl } from '../content/site-url';
import type { ContextFlags } from '../context/contexts';
import type { Dimensions } from '../files/image-size';
import { type Fields, recordOf } from '../util/values';
import type { Addresses } from '../router/addresses';
import type { Excerpts } from './excerpts';

export interface MetaSite {
  readonly url: SiteUrl;
  readonly settings: Settings;
  readonly addresses: Addresses;
  readonly excerpts: Excerpts;
  /** Measures an image, given its path below `/content/`. */
  readonly images: { dimensions(contentPath: string): Dimensions | undefined };
  readonly memos: Memos<MetaSite>;
}

/** What metadata is made from. */
export interface MetaPage {
  readonly site: MetaSite;
  /** As requested, without the subdirectory. */
  readonly path: string;
  readonly contexts: readonly string[];
  readonly is: ContextFlags;
  /** The template's data. */
  readonly data: Fields;
}

/** For search engines, for Open Graph and for Twitter. */
export type Versions<Text> = Readonly<Record<'plain' | 'og' | 'twitter', Text>>;

/** The post or page among `data` that the contexts are about. */
export function entryIn(data: Fields, is: Pick<ContextFlags, 'page' | 'post'>): Fields | undefined {
  if (is.page) return recordOf(data.post ?? data.page);
  return is.post ? recordOf(data.post) : undefined;
}

/** What the page is about: an entry, a tag, an author, or else the site. */
export function subjectOf({ site, data, contexts, is }: MetaPage): Fields {
  return (
    entryIn(data, is) ??
    recordOf((is.tag && data.tag) || (is.author && data.author) || data[contexts.join()]) ??
    site.settings
  );
}

/** The address of another page of the list at `path`. */
export function pagePath(path: string, page: number): string {
  const first = path.replace(/page\/\d+\/$/, '');
  return page > 1 ? `${first}page/${page}/` : first;
}
