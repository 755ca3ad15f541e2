import { fieldsOf } from '../util/values';
import type { Trace } from '../helpers/runtime/trace';

const PAGE_RESOURCES = ['post', 'page', 'tag', 'author', 'pagination'];

/** What may send a page down another branch: whether each field that the theme names is filled. */
export function dataTraits({ data }: Trace, named: ReadonlySet<string>): string[] {
  return PAGE_RESOURCES.flatMap((resource) =>
    Object.entries(fieldsOf(data[resource]))
      .filter(([field]) => named.has(field))
      .map(([field, value]) => `${resource}.${field}=${stateOf(field, value)}`),
  );
}

function stateOf(field: string, value: unknown): unknown {
  if (Array.isArray(value)) return Math.min(value.length, 2);
  return field === 'visibility' ? value : !!value;
}

/** A few items that between them have every trait that any has. */
export function coveringSample<Item>(
  items: readonly Item[],
  traitsOf: (item: Item) => string[],
): Item[] {
  const chosen: Item[] = [];
  let left = items.map((item) => ({ item, uncovered: traitsOf(item) }));
  while (left.length > 0) {
    const best = left.reduce((a, b) => (b.uncovered.length > a.uncovered.length ? b : a));
    const covered = new Set(best.uncovered);
    chosen.push(best.item);
    left = left
      .map(({ item, uncovered }) => ({
        item,
        uncovered: uncovered.filter((trait) => !covered.has(trait)),
      }))
      .filter(({ uncovered }) => uncovered.length > 0);
  }
  return chosen;
}
