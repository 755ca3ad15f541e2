import type { Place } from '../diagnostics/diagnostic';
import type { CustomValues } from '../site/custom-values';
import type { READERS } from '../site/members';
import type { SourceRecommendation } from '../sources/source';
import type { Fields } from '../util/values';

/** The name that stands for no scenario, on the command line and in the inspector. */
export const NO_SCENARIO = 'none';

/** What a scenario lays over the content. A row with a known slug changes that record. */
export interface ContentEdits {
  /** Posts and pages, each with its `type` and `slug`. */
  readonly entries: readonly Fields[];
  readonly tags: readonly Fields[];
  readonly authors: readonly Fields[];
  /** How many of the content's own posts stay, newest first. */
  readonly keepPosts?: number;
  readonly keepPages?: number;
  readonly images?: boolean;
}

/** A state of the site. What it leaves out stays as the content and the flags have it. */
export interface Scenario {
  readonly description?: string;
  readonly member?: (typeof READERS)[number];
  readonly subscription?: boolean;
  readonly routes?: 'default' | 'theme';
  /** By Ghost's key. Null clears a setting. */
  readonly settings?: Fields;
  readonly custom?: CustomValues;
  /** Where each custom value is written, since only the theme can tell whether it is right. */
  readonly customPlaces?: Readonly<Record<string, Place>>;
  readonly recommendations?: readonly SourceRecommendation[];
  readonly content?: ContentEdits;
}

/** `top` wins. Where only one has `content`, it stays the same object, which is a cache's key. */
export function mergeScenarios(base: Scenario, top: Scenario): Scenario {
  return {
    ...base,
    ...withoutUndefined(top),
    settings: { ...base.settings, ...top.settings },
    custom: { ...base.custom, ...top.custom },
    customPlaces: { ...base.customPlaces, ...top.customPlaces },
    content:
      base.content && top.content
        ? mergeEdits(base.content, top.content)
        : (top.content ?? base.content),
  };
}

function mergeEdits(base: ContentEdits, top: ContentEdits): ContentEdits {
  return {
    ...base,
    ...withoutUndefined(top),
    entries: mergeRows(base.entries, top.entries),
    tags: mergeRows(base.tags, top.tags),
    authors: mergeRows(base.authors, top.authors),
  };
}

/** The rows of `top` come first, so that its new posts are the newest. */
function mergeRows(base: readonly Fields[], top: readonly Fields[]): Fields[] {
  const isSame = (a: Fields, b: Fields): boolean => a.slug === b.slug && a.type === b.type;
  return [
    ...top.filter((row) => !base.some((other) => isSame(row, other))),
    ...base.map((row) => ({ ...row, ...top.find((other) => isSame(row, other)) })),
  ];
}

export function withoutUndefined<Value extends object>(value: Value): Partial<Value> {
  const given = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.fromEntries(given) as Partial<Value>;
}
