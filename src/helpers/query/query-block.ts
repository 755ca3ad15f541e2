import { ApiError } from '../../api/errors';
import type { ApiBody, Endpoint, Input } from '../../api/pipeline';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { type Fields, fieldsOf } from '../../util/values';
import { LimitError, PAGE_LIMITS, PageAbort } from '../../themes/limits';
import { FilterPathError } from './filter-text';
import type { Call } from '../runtime/helper';
import { forTemplate } from '../shared/resources';

export const QUERY_ELSE_VARIABLES = { error: 'The error message, if the query failed.' };

export function callApi({ page }: Call, endpoint: Endpoint, input: Input): ApiBody {
  // Ghost's helpers do not know a member's tiers, so a post for certain tiers stays locked.
  const member = page.member && { ...page.member, tiers: [] };
  return endpoint.call(input, { role: 'site', member, now: page.now });
}

/** Renders the block with `{posts, meta, pagination}`, and `as |posts pagination|`. */
export function renderResults(call: Call, resource: string, body: ApiBody): string {
  const rows = body[resource] as Record<string, unknown>[];
  for (const row of rows) forTemplate(row, call.page.site);
  const { pagination } = fieldsOf(body.meta);
  if (pagination) body.pagination = pagination;
  return call.block(body, call.frame(), [rows, pagination]);
}

/**
 * Runs a block that queries the API. On Ghost, any error in the query or in the block
 * gives the `{{else}}` branch with `@error`, and the page is still served.
 */
export function queryBlock(call: Call, render: () => string): string | undefined {
  if (!call.isBlock) {
    const hint = `Write {{#${call.name} …}}…{{/${call.name}}}.`;
    return call.warn('not-a-block', `{{${call.name}}} prints nothing unless it is a block.`, hint);
  }
  const { budget } = call.page;
  if (budget.queryDepth >= PAGE_LIMITS.queryDepth || ++budget.queries > PAGE_LIMITS.queries) {
    const { queryDepth, queries } = PAGE_LIMITS;
    const message =
      budget.queryDepth >= queryDepth
        ? `Queries are nested more than ${queryDepth} deep.`
        : `This page runs more than ${queries} queries.`;
    throw new LimitError(message, 'Fetch more at once, with include="…".', call.place);
  }
  budget.queryDepth++;
  try {
    return render();
  } catch (error) {
    if (error instanceof FilterPathError) return call.warn('bad-filter', error.message, error.hint);
    return call.otherwise(errorFrame(call, error));
  } finally {
    budget.queryDepth--;
  }
}

function errorFrame(call: Call, error: unknown): Fields {
  if (error instanceof ApiError) {
    const code = error.type === 'BadRequestError' ? 'bad-filter' : 'bad-query';
    // Fetching a slug that may not exist is an ordinary use of `{{else}}`.
    if (error.type !== 'NotFoundError') call.warn(code, error.message, error.hint);
    return { ...call.frame(), error: error.message };
  }
  if (!(error instanceof PlanchetteError) || error instanceof PageAbort) throw error;
  call.page.report(error.diagnostic);
  return { ...call.frame(), error: error.diagnostic.message };
}
