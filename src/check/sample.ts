import { fieldsOf } from '../util/values';
import type { Trace } from '../helpers/runtime/trace';

/** The data that a page is about. */
const SUBJECTS = ['post', 'page', 'tag', 'author', 'pagination'];

/** What may send a page down another branch: whether each field that the theme names is filled. */
export function dataTraits({ data }: Trace, named: ReadonlySet<string>): string[] {
  return SUBJECTS.flatMap((subject) =>
    Object.entries(fieldsOf(data[subject]))
      .filter(([field]) => named.has(field))
      .map(([field, value]) => `${subject}.${field}=${stateOf(field, value)}`),
  );
}

function stateOf(field: string, value: unknown): unknown {
  if (Array.isArray(value)) return Math.min(value.length, 2);
  return field === 'visibility' ? value : !!value;
}

/** A few items that between them have every trait that any has. */
export function covering<Item>(items: readonly Item[], traitsOf: (item: Item) => string[]): Item[] {
  const chosen: Item[] = [];
  let left = items.map((item) => ({ item, unmet: traitsOf(item) }));
  while (left.length > 0) {
    const best = left.reduce((a, b) => (b.unmet.length > a.unmet.length ? b : a));
    const met = new Set(best.unmet);
    chosen.push(best.item);
    left = left
      .map(({ item, unmet }) => ({ item, unmet: unmet.filter((trait) => !met.has(trait)) }))
      .filter(({ unmet }) => unmet.length > 0);
  }
  return chosen;
}
