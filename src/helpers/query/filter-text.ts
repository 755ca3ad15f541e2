import { type Fields, ownEntry } from '../../util/values';
import { FilterError, hasDoubledBrackets, parseFilter } from '../../query/filter';
import type { Call } from '../runtime/helper';
import type { Services } from '../runtime/page';

const STEP = /^(\w+)(?:\[(\*|\d+)\])?$/;
const EXCLUDED_ID = /id:-'?(?!null\b)([\w-]+)'?(?![^\s+)])/;

/** Ghost reads paths before it runs the query, so this renders neither the block nor `{{else}}`. */
export class FilterPathError extends Error {
  readonly hint = 'Use names, dots, [0] and [*], with no spaces, helpers or "../".';
}

/** Fills in the `{{paths}}` of a filter. A path that finds several values gives a comma list. */
export function expandFilter(filter: string, { scope, data }: Call): string {
  return filter.replace(/\{\{(.*?)\}\}/g, (_, written: string) => {
    const path = ALIASES.get(written) ?? written.replaceAll('.[', '[');
    if (/^@(root|_parent)\b/.test(path)) return '';
    const values = path.startsWith('@') ? valuesAt(data, path.slice(1)) : valuesAt(scope, path);
    return values.join(',');
  });
}

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['post.tags', 'post.tags[*].slug'],
  ['post.author', 'post.author.slug'],
]);

function valuesAt(start: Fields, path: string): unknown[] {
  let values: unknown[] = [start];
  for (const step of path.split('.')) {
    if (values.length === 0) break;
    const [, key, index] = STEP.exec(step) ?? [];
    if (!key) throw new FilterPathError(`A filter cannot read the path {{${path}}}.`);
    values = childrenOf(values, key);
    if (index === '*') values = values.filter(Array.isArray).flat();
    else if (index) values = childrenOf(values, index);
  }
  return values;
}

function childrenOf(parents: readonly unknown[], key: string): unknown[] {
  return parents
    .map((parent) => ownEntry(Object(parent) as Fields, key))
    .filter((child) => child !== undefined);
}

/**
 * Splits "all but this post" off a filter, so that every post's page shares one cached query.
 * Ghost does the same, which is why its `pagination.total` then counts the post that is left out.
 */
export function splitExcludedId(
  filter: string,
  memos: Services['memos'],
): { id: string; shared: string } | undefined {
  const id = filter.indexOf('id:-') === filter.lastIndexOf('id:-') && EXCLUDED_ID.exec(filter)?.[1];
  if (!id) return undefined;
  const shared = filter.replace(/id:-[0-9a-f]{24}/i, 'id:-null');
  return memos.of(requiresId, shared) ? { id, shared } : undefined;
}

function requiresId(given: string): boolean {
  return ifReadable(() => {
    const filter = parseFilter({ given });
    const parts = filter.kind === 'and' ? filter.parts : [filter];
    return parts.some((part) => part.kind === 'noneOf' && part.key === 'id');
  });
}

/** Ghost puts its own brackets around a filter on posts, and then ignores what has two pairs. */
export function isPartlyIgnored(filter: string): boolean {
  return ifReadable(() => hasDoubledBrackets(`(${filter})`));
}

/** A filter that cannot be read is reported when it is run. */
function ifReadable(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof FilterError) return false;
    throw error;
  }
}
