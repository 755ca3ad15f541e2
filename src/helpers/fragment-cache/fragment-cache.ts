import { BoundedCache, MB, textBytes } from '../../cache/bounded-cache';
import type { DependencyRecorder, DependencyReading, Recorded } from '../../cache/dependencies';

export interface Fragment extends Recorded<string> {
  /** The IDs of the rows that a query found. */
  readonly ids?: readonly unknown[];
}

/** What pages with the same contexts share. */
export interface FragmentGroup {
  readonly number: number;
  /** The fragments that read only the site, by their number. Templates read this directly. */
  readonly texts: (string | undefined)[];
  /** What those were made from. Nothing sees which of them a page uses, so each page reads all. */
  readonly readings: Set<DependencyReading>;
}

const MAX_GROUPED_BYTES = 8 * MB;
const POINTER_BYTES = 8;

/** Rendered HTML that visitors' pages share. */
export class FragmentCache {
  /** By group, number and what else they read: an item, or a query's filter. */
  private readonly fragments = new BoundedCache<Fragment>(
    16 * MB,
    ({ value, readings, ids = [] }) =>
      textBytes(value) + (readings.length + ids.length) * POINTER_BYTES,
  );
  /** Few, since contexts and page sizes come from routes.yaml and never from a request. */
  private readonly groups = new Map<string, FragmentGroup>();
  private groupedBytes = 0;

  constructor(private readonly dependencies: DependencyRecorder) {}

  get(key: string): Fragment | undefined {
    const fragment = this.fragments.get(key);
    if (fragment) this.dependencies.repeat(fragment.readings);
    return fragment;
  }

  set(key: string, fragment: Fragment): void {
    this.fragments.set(key, fragment);
  }

  groupFor(contexts: readonly string[], postsPerPage: unknown): FragmentGroup {
    const key = `${postsPerPage} ${contexts.join()}`;
    let fragmentGroup = this.groups.get(key);
    if (!fragmentGroup)
      this.groups.set(
        key,
        (fragmentGroup = { number: this.groups.size, texts: [], readings: new Set() }),
      );
    return fragmentGroup;
  }

  setInGroup(
    fragmentGroup: FragmentGroup,
    number: number,
    { value: text, readings }: Fragment,
  ): void {
    if (this.groupedBytes + textBytes(text) > MAX_GROUPED_BYTES) return;
    this.groupedBytes += textBytes(text);
    fragmentGroup.texts[number] = text;
    for (const reading of readings) fragmentGroup.readings.add(reading);
  }
}
