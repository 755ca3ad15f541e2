import type { Settings } from '../content/settings';
import type { SiteUrl } from '../content/site-url';
import type { Dimensions } from '../files/image-size';
import { type Fields, recordOf } from '../files/values';
import type { Addresses } from '../router/addresses';
import type { Excerpts } from './excerpts';

export interface MetaSite {
  readonly url: SiteUrl;
  readonly settings: Settings;
  readonly addresses: Addresses;
  readonly excerpts: Excerpts;
  /** Of a file below `/content/`. */
  readonly images: { dimensions(contentPath: string): Dimensions | undefined };
}

/** What metadata is made from. */
export interface MetaPage {
  readonly site: MetaSite;
  /** As requested, without the subdirectory. */
  readonly path: string;
  readonly contexts: readonly string[];
  /** The template's data. */
  readonly data: Fields;
}

export type Network = 'og' | 'twitter';

export function isEntryPage({ contexts }: MetaPage): boolean {
  return contexts.includes('post') || contexts.includes('page');
}

/** The post or page among `data` that the contexts are about. */
export function entryIn(data: Fields, has: (context: string) => boolean): Fields | undefined {
  if (has('page')) return recordOf(data.post ?? data.page);
  return has('post') ? recordOf(data.post) : undefined;
}

/** What the page is about: an entry, a tag, an author, or else the site. */
export function subjectOf(
  { site, data, contexts }: MetaPage,
  has = (context: string): boolean => contexts.includes(context),
): Fields {
  const term = ['tag', 'author'].find((name) => has(name) && data[name]);
  return entryIn(data, has) ?? recordOf(data[term ?? contexts.join()]) ?? site.settings;
}

/** The address of another page of the list at `path`. */
export function pagePath(path: string, page: number): string {
  const first = path.replace(/page\/\d+\/$/, '');
  return page > 1 ? `${first}page/${page}/` : first;
}
