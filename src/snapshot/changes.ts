import type { Place } from '../diagnostics/diagnostic';
import { someOf } from '../diagnostics/wording';
import type { Finding } from '../reporters/command-result';
import { sortedSet } from '../testing/summary';
import type { ReaderName } from './snapshot';

/** One difference on one page. */
export interface Change {
  readonly code: string;
  readonly url: string;
  /** Absent when a page is new or gone. */
  readonly view?: ReaderName;
  /** `body: -page-template +post-template` */
  readonly text: string;
  readonly place: Place;
}

/** The same change, on however many pages and in however many views, is one finding. */
export function findingsOf(changes: readonly Change[], members: readonly ReaderName[]): Finding[] {
  const perPage = groupsOf(changes, ({ url, text }) => `${url} ${text}`).map((group) => {
    const views = group.flatMap(({ view }) => view ?? []);
    const isInAll = views.length === 0 || views.length === members.length;
    return { ...group[0], text: group[0].text + (isInAll ? '' : `  (${views.join(', ')})`) };
  });
  return groupsOf(perPage, ({ text }) => text).map((group) => {
    const [{ code, text, place }] = group;
    const urls = group.map(({ url }) => url);
    return { code, severity: 'error', message: `${someOf(urls)}  ${text}`, urls, ...place };
  });
}

function groupsOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** `-gone +new`, or nothing. By word where words differ, so that many pages share one text. */
export function difference(before: readonly string[], after: readonly string[]): string {
  const [old, fresh] = [before.map(tidy), after.map(tidy)];
  const [gone, come] = [without(old, fresh), without(fresh, old)];
  const quoted = (lines: string[]): string[] => lines.map((line) => `"${line}"`);
  const lists = signed(quoted(gone), quoted(come));
  const isOneSided = old.length > 0 && fresh.length > 0 && !(gone.length > 0 && come.length > 0);
  return isOneSided ? lists : signed(wordsIn(gone), wordsIn(come)) || lists;
}

function signed(before: string[], after: string[]): string {
  const gone = without(before, after).map((item) => `-${item}`);
  return [...gone, ...without(after, before).map((item) => `+${item}`)].join(' ');
}

const wordsIn = (lines: string[]): string[] =>
  sortedSet(lines.flatMap((line) => line.split(' ')).filter(Boolean));
const tidy = (line: string): string => wordsIn([line]).join(' ');
const without = (items: string[], others: string[]): string[] =>
  items.filter((item) => !others.includes(item));
