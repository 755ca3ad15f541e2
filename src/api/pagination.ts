import type { Selection } from '../query/selection';
import type { Options } from './pipeline';

export interface Pagination {
  page: number;
  limit: number | 'all';
  readonly pages: number;
  readonly total: number;
  readonly next: number | null;
  readonly prev: number | null;
}

export interface RowPage<Row> {
  readonly rows: readonly Row[];
  readonly pagination: Pagination;
}

export function pageOf<Row>(
  selection: Selection<Row>,
  { limit, page }: Pick<Options, 'limit' | 'page'>,
): RowPage<Row> {
  const start = limit === 'all' ? 0 : (page - 1) * limit;
  const pages = (): number => (limit === 'all' ? 1 : Math.ceil(selection.count() / limit) || 1);
  return {
    rows: selection.slice(start, limit === 'all' ? Infinity : start + limit),
    // Counting visits every match, and most queries never print the count.
    pagination: {
      page,
      limit,
      get pages() {
        return pages();
      },
      get total() {
        return selection.count();
      },
      get next() {
        return pages() > 1 && page !== pages() ? page + 1 : null;
      },
      get prev() {
        return page > 1 && pages() > 1 ? page - 1 : null;
      },
    },
  };
}
