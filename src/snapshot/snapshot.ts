import type { READERS } from '../site/members';

export type ReaderName = (typeof READERS)[number];

/** Stands among the URLs for the page that any unknown address gives. */
export const NOT_FOUND = '404';

/** Stands among the URLs for the password page, if the theme has private.hbs. */
export const PASSWORD_PAGE = 'private';

/** The fields that hold one line of words, in the order in which they are written. */
export const WORD_FIELDS = ['status', 'contexts', 'template', 'body'] as const;

/** By field: `status` and the like, `posts`, and `select CSS`. Each holds lines of words. */
export type PageRecord = ReadonlyMap<string, readonly string[]>;

export const POSTS = 'posts';
export const SELECT = 'select ';

/** What is recorded of each page. */
export interface SnapshotScope {
  readonly members: readonly ReaderName[];
  readonly select: readonly string[];
}

export interface Snapshot extends SnapshotScope {
  readonly routes: string;
  /** The name of the scenario that the site was in, if any. */
  readonly scenario?: string;
  /** By URL, then by reader. */
  readonly pages: ReadonlyMap<string, ReadonlyMap<ReaderName, PageRecord>>;
}

export function fieldsIn({ select }: SnapshotScope): string[] {
  return [...WORD_FIELDS, POSTS, ...select.map((selector) => SELECT + selector)];
}
