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

const COUNTED = Symbol('counted');

interface Counted {
  readonly selection: Selection<unknown>;
  readonly limit: number | 'all';
}

type LazyPagination = Pagination & { readonly [COUNTED]: Counted };

/** Counting visits every match, and most queries never print the count. */
const COUNTS: PropertyDescriptorMap = {
  pages: lazy(({ [COUNTED]: { selection, limit } }) =>
    limit === 'all' ? 1 : Math.ceil(selection.count() / limit) || 1,
  ),
  total: lazy(({ [COUNTED]: { selection } }) => selection.count()),
  next: lazy(({ page, pages }) => (pages > 1 && page !== pages ? page + 1 : null)),
  prev: lazy((paging) => (paging.page > 1 && paging.pages > 1 ? paging.page - 1 : null)),
};

/** An own field, so that templates and JSON see it, with a getter that all paginations share. */
function lazy(read: (pagination: LazyPagination) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: LazyPagination) {
      return read(this);
    },
  };
}

export function pageOf<Row>(
  selection: Selection<Row>,
  { limit, page }: Pick<Options, 'limit' | 'page'>,
): RowPage<Row> {
  const start = limit === 'all' ? 0 : (page - 1) * limit;
  const known = Object.defineProperty({ page, limit }, COUNTED, { value: { selection, limit } });
  return {
    rows: selection.slice(start, limit === 'all' ? Infinity : start + limit),
    pagination: Object.defineProperties(known, COUNTS) as Pagination,
  };
}
