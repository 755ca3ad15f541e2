import { type Fields, ownEntry } from '../../files/values';
import { FilterError, hasDoubledBrackets, parseFilter } from '../../query/filter';
import type { Call } from './helper';
import type { Services } from './page';

const STEP = /^(\w+)(?:\[(\*|\d+)\])?$/;
const ONLY_EXCLUDED_ID = /^id:-[0-9a-f]{24}$/;
const EXCLUDED_ID = /id:-'?(?!null\b)([\w-]+)'?(?![^\s+)])/;

/** Ghost reads paths before it asks anything, so this gives neither the block nor `{{else}}`. */
export class FilterPathError extends Error {
  readonly hint = 'Use names, dots, [0] and [*], with no spaces, helpers or "../".';
}

/** Fills in the `{{paths}}` of a filter. A path that finds several values gives a comma list. */
export function expandFilter(filter: string, { scope, data, page }: Call): string {
  if (!filter.includes('{{')) return filter;
  const { start, holes } = page.site.memos.of(readHoles, filter);
  let text = start;
  for (let at = 0; at < holes.length; at++) {
    const { steps, isGlobal, path, after } = holes[at] as Hole;
    text += (steps ? valuesAt(isGlobal ? data : scope, steps, path).join(',') : '') + after;
  }
  return text;
}

interface Hole {
  readonly path: string;
  readonly isGlobal: boolean;
  /** Undefined for a path that a filter cannot see. A step that cannot be read has no key. */
  readonly steps: readonly Step[] | undefined;
  /** The text up to the next hole. */
  readonly after: string;
}

interface Step {
  readonly key?: string;
  readonly index?: string;
}

function readHoles(filter: string): { start: string; holes: Hole[] } {
  const [start = '', ...pieces] = filter.split(/\{\{(.*?)\}\}/);
  const holes = pieces.flatMap((written, at) => {
    if (at % 2 === 1) return [];
    const whole = ALIASES.get(written) ?? written.replaceAll('.[', '[');
    const path = whole.replace(/^@/, '');
    const isHidden = /^@(root|_parent)\b/.test(whole);
    const steps = isHidden ? undefined : path.split('.').map(readStep);
    return { path, isGlobal: path !== whole, steps, after: pieces[at + 1] ?? '' };
  });
  return { start, holes };
}

function readStep(step: string): Step {
  const [, key, index] = STEP.exec(step) ?? [];
  return { key, index };
}

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['post.tags', 'post.tags[*].slug'],
  ['post.author', 'post.author.slug'],
]);

function valuesAt(start: Fields, steps: readonly Step[], path: string): unknown[] {
  let values: unknown[] = [start];
  for (let at = 0; at < steps.length && values.length > 0; at++) {
    const { key, index } = steps[at] as Step;
    if (!key) throw new FilterPathError(`A filter cannot read the path {{${path}}}.`);
    values = childrenOf(values, key);
    if (index)
      values = index === '*' ? values.filter(Array.isArray).flat() : childrenOf(values, index);
  }
  return values;
}

function childrenOf(parents: readonly unknown[], key: string): unknown[] {
  const children: unknown[] = [];
  for (let at = 0; at < parents.length; at++) {
    const child = ownEntry(Object(parents[at]) as Fields, key);
    if (child !== undefined) children.push(child);
  }
  return children;
}

/**
 * Splits "all but this post" off a filter, so that every post's page shares one cached query.
 * Ghost does the same, which is why its `pagination.total` then counts the post that is left out.
 */
export function splitExcludedId(
  filter: string,
  memos: Services['memos'],
): { id: string; shared: string } | undefined {
  if (ONLY_EXCLUDED_ID.test(filter)) return { id: filter.slice('id:-'.length), shared: 'id:-null' };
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
