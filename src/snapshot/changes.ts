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
  readonly reader?: ReaderName;
  /** `body: -page-template +post-template` */
  readonly text: string;
  readonly place: Place;
}

/** The same change, on however many pages and for however many readers, is one finding. */
export function findingsOf(changes: readonly Change[], members: readonly ReaderName[]): Finding[] {
  const perPage = groupsOf(changes, ({ url, text }) => `${url} ${text}`).map((group) => {
    const readers = group.flatMap(({ reader }) => reader ?? []);
    const isInAll = readers.length === 0 || readers.length === members.length;
    return { ...group[0], text: group[0].text + (isInAll ? '' : `  (${readers.join(', ')})`) };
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

/** `-removed +added`, or nothing. By word where words differ, so that many pages share one text. */
export function difference(before: readonly string[], after: readonly string[]): string {
  const [old, current] = [before.map(sortWords), after.map(sortWords)];
  const [removed, added] = [without(old, current), without(current, old)];
  const quoted = (lines: string[]): string[] => lines.map((line) => `"${line}"`);
  const lists = formatDiff(quoted(removed), quoted(added));
  const isOneSided =
    old.length > 0 && current.length > 0 && !(removed.length > 0 && added.length > 0);
  return isOneSided ? lists : formatDiff(wordsIn(removed), wordsIn(added)) || lists;
}

function formatDiff(before: string[], after: string[]): string {
  const removed = without(before, after).map((item) => `-${item}`);
  return [...removed, ...without(after, before).map((item) => `+${item}`)].join(' ');
}

const wordsIn = (lines: string[]): string[] =>
  sortedSet(lines.flatMap((line) => line.split(' ')).filter(Boolean));
const sortWords = (line: string): string => wordsIn([line]).join(' ');
const without = (items: string[], others: string[]): string[] =>
  items.filter((item) => !others.includes(item));
