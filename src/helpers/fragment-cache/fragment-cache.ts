import { BoundedCache, MB, textBytes } from '../../cache/bounded-cache';

export interface Fragment {
  readonly text: string;
  /** The IDs of the rows that a query found. */
  readonly ids?: readonly unknown[];
}

/** What pages with the same contexts share. */
export interface FragmentGroup {
  readonly number: number;
  /** The fragments that read only the site, by their number. Templates read this directly. */
  readonly texts: (string | undefined)[];
}

const MAX_GROUPED_BYTES = 8 * MB;
const ID_BYTES = 8;

/** Rendered HTML that visitors' pages share. */
export class FragmentCache {
  /** By group, number and what else they read: an item, or a query's filter. */
  private readonly fragments = new BoundedCache<Fragment>(
    16 * MB,
    ({ text, ids }) => textBytes(text) + (ids?.length ?? 0) * ID_BYTES,
  );
  /** Few, since contexts and page sizes come from routes.yaml and never from a request. */
  private readonly groups = new Map<string, FragmentGroup>();
  private groupedBytes = 0;

  get(key: string): Fragment | undefined {
    return this.fragments.get(key);
  }

  set(key: string, text: string, ids?: Fragment['ids']): void {
    this.fragments.set(key, { text, ids });
  }

  groupFor(contexts: readonly string[], postsPerPage: unknown): FragmentGroup {
    const key = `${postsPerPage} ${contexts.join()}`;
    let fragmentGroup = this.groups.get(key);
    if (!fragmentGroup)
      this.groups.set(key, (fragmentGroup = { number: this.groups.size, texts: [] }));
    return fragmentGroup;
  }

  setInGroup(fragmentGroup: FragmentGroup, number: number, text: string): void {
    if (this.groupedBytes + textBytes(text) > MAX_GROUPED_BYTES) return;
    this.groupedBytes += textBytes(text);
    fragmentGroup.texts[number] = text;
  }
}
