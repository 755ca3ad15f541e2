import { fieldsOf } from '../files/values';
import type { Trace } from '../helpers/kit/trace';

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
export function covering<Item extends { readonly traits: readonly string[] }>(
  items: readonly Item[],
): Item[] {
  const seen = new Set<string>();
  const chosen: Item[] = [];
  for (let left = [...new Set(items.map(({ traits }) => traits))]; ;) {
    const gains = left.map((traits) => traits.filter((trait) => !seen.has(trait)).length);
    const most = gains.reduce((a, b) => Math.max(a, b), 0);
    const best = items.find(({ traits }) => traits === left[gains.indexOf(most)]);
    if (!best || most === 0) return chosen;
    chosen.push(best);
    for (const trait of best.traits) seen.add(trait);
    left = left.filter((_, at) => gains[at]);
  }
}
