import type { ContentRecords } from '../../content/records';
import { type LoadContext, warn } from '../rows/load-context';
import { stableUuid } from '../rows/identity';
import { SlugNumbers } from '../rows/slug-numbers';

const RESERVED = new Set(['ghost', 'rss', 'amp']);

/** Ghost keeps a few slugs for its own addresses, and its importer adds the table's name to them. */
export function withoutReservedSlugs(
  records: ContentRecords,
  context: LoadContext,
): ContentRecords {
  const renamed = <T extends { readonly slug: string }>(
    rows: readonly T[],
    table: string,
    isExempt: (row: T) => boolean = () => false,
  ): T[] => {
    const taken = new Set(rows.map(({ slug }) => slug));
    const numbers = new SlugNumbers((slug) => taken.has(slug));
    return rows.map((row) => {
      if (!RESERVED.has(row.slug) || isExempt(row)) return row;
      const wanted = `${row.slug}-${table}`;
      const slug = taken.has(wanted) ? numbers.next(wanted) : wanted;
      taken.add(slug);
      const message = `Ghost reserves the slug "${row.slug}", so this ${table} is given "${slug}".`;
      warn(context, 'reserved-slug', message, 'Give it another slug.');
      return { ...row, slug };
    });
  };
  return {
    ...records,
    // A post with a uuid of its own comes from a running Ghost, which has it at this address.
    posts: renamed(records.posts, 'post', ({ id, uuid }) => uuid !== stableUuid('post', id)),
    tags: renamed(records.tags, 'tag'),
    // Ghost 1 to 4 came with this user, whose address must keep working.
    authors: renamed(records.authors, 'user', ({ name }) => name === 'Ghost'),
  };
}
