import type { RecommendationRecord } from '../content/records';
import type { SiteUrl } from '../content/site-url';
import { recommendationSchema } from '../query/schemas';
import { Table } from '../query/table';
import { ApiError } from './errors';
import type { Controller } from './pipeline';
import { recommendationView } from './views';

interface RecommendationPage {
  readonly rows: readonly RecommendationRecord[];
  readonly page: number;
  readonly limit: number;
  readonly total: number;
}

const RECOMMENDATIONS_PER_PAGE = 5;

const SORTABLE = 'title description excerpt one_click_subscribe created_at updated_at'.split(' ');
/** Ghost can sort by these too. No clicks are known here, so they change nothing. */
const COUNTS = ['count.clicks', 'count.subscribers'];

/** Ghost lists these with code of their own, so order and paging differ from other resources'. */
export function browseRecommendations(
  records: readonly RecommendationRecord[],
  url: SiteUrl,
): Pick<Controller<RecommendationPage>, 'query' | 'output'> {
  const table = new Table(records, recommendationSchema());
  return {
    query({ original, options: { filter, order, page, limit: given }, user: { now } }) {
      // The total ignores the filter.
      const total = records.length;
      const wanted = original.limit ? given : RECOMMENDATIONS_PER_PAGE;
      const limit = wanted === 'all' ? Math.max(total, 1) : wanted;
      const found = table.select({ filter, order: orderOf(order), now });
      return { rows: found.slice((page - 1) * limit, page * limit), page, limit, total };
    },
    output({ rows, page, limit, total }) {
      const pages = Math.ceil(total / limit);
      const [prev, next] = [page > 1 ? page - 1 : null, page < pages ? page + 1 : null];
      return {
        recommendations: rows.map((row) => recommendationView(row, url)),
        meta: { pagination: { page, limit, total, pages, prev, next } },
      };
    },
  };
}

function orderOf(given: string | undefined): string | undefined {
  const terms = (given?.split(',') ?? []).flatMap((term) => {
    const [field = '', direction = 'desc'] = term.trim().split(/ +/);
    if (COUNTS.includes(field)) return [];
    if (SORTABLE.includes(field)) return `${field} ${direction}`;
    const message = `Recommendations cannot be sorted by "${field}".`;
    throw new ApiError('ValidationError', message, `Use one of ${SORTABLE.join(', ')}.`);
  });
  return terms.join(', ') || undefined;
}
