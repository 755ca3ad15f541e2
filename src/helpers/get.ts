import { type Resource, RESOURCES } from '../api/controllers';
import { ApiError } from '../api/errors';
import { type ApiBody, type Input } from '../api/pipeline';
import { messageOf } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { type Fields, fieldsOf } from '../util/values';
import { RELEVANCE } from '../query/table';
import { QUERY_FRAGMENT } from '../themes/compiler/fragments';
import { isPartlyIgnored, splitExcludedId } from './query/filter-text';
import { type Call, defineHelper } from './runtime/helper';
import { callApi, renderResults, queryBlock, QUERY_ELSE_VARIABLES } from './query/query-block';
import { queryOptions, GET_OPTIONS } from './query/options';
import { renderCached, type OnRows } from './fragment-cache/cached-query';
import type { Trace } from './runtime/trace';
import { GET_TRAPS } from './query/traps';

export const get = defineHelper({
  name: 'get',
  summary:
    'Fetches posts, pages, tags, authors, tiers or newsletters, and renders its block with them. If the query fails, it renders `{{else}}`.',
  args: [
    {
      name: 'resource',
      summary: 'What to fetch.',
      isRequired: true,
      values: RESOURCES,
      refersTo: 'resource',
    },
  ],
  options: GET_OPTIONS,
  block: { scope: 'results', elseVariables: QUERY_ELSE_VARIABLES },
  dependsOn: 'arguments',
  isLateOnGhost: true,
  traps: GET_TRAPS,
  run: (call) =>
    call.hash[QUERY_FRAGMENT] === undefined ? render(call) : renderCached(call, render),
});

function render(call: Call, onRows?: OnRows): string | undefined {
  return queryBlock(call, () => {
    const name = String(call.args[0]);
    const resource = RESOURCES.find((each) => each === name);
    if (!resource) {
      const hint = didYouMean(name, RESOURCES) ?? `Use one of: ${RESOURCES.join(', ')}.`;
      throw new ApiError('ValidationError', `{{#get}} cannot fetch "${name}".`, hint);
    }
    const input = queryOptions(call, resource);
    warnOfIgnoredParts(call, resource, input);
    const body = call.page.trace
      ? traced(call, resource, input, call.page.trace)
      : fetch(call, resource, input, onRows);
    return renderResults(call, resource, body);
  });
}

function traced(call: Call, resource: Resource, options: Input, trace: Trace): ApiBody {
  const started = performance.now();
  const record = (count: number, error?: string): void => {
    const milliseconds = performance.now() - started;
    trace.queries.push({ place: call.place, resource, options, count, milliseconds, error });
  };
  try {
    const body = fetch(call, resource, options);
    record((body[resource] as unknown[]).length);
    return body;
  } catch (error) {
    record(0, messageOf(error));
    throw error;
  }
}

function fetch(call: Call, resource: Resource, input: Input, onRows?: OnRows): ApiBody {
  const { api, memos } = call.page.site;
  const { browse, read } = api[resource];
  if (input.id || input.slug) {
    if (read) return callApi(call, read, input);
    const message = `{{#get}} cannot read ${resource} by id or slug.`;
    throw new ApiError('ValidationError', message, 'Use filter="slug:…".');
  }
  const split = resource === 'posts' && splitExcludedId(String(input.filter ?? ''), memos);
  if (!split) return callApi(call, browse, input);

  const limit = input.limit ? Number.parseInt(String(input.limit), 10) : 15;
  let body: ApiBody;
  try {
    body = callApi(call, browse, { ...input, filter: split.shared, limit: limit + 1 });
  } catch {
    // Fail again, so that the message quotes the theme's own filter.
    return callApi(call, browse, input);
  }
  onRows?.(body.posts as Fields[]);
  body.posts = (body.posts as Fields[]).filter(({ id }) => id !== split.id).slice(0, limit);
  Object.assign(fieldsOf(fieldsOf(body.meta).pagination), { limit });
  return body;
}

function warnOfIgnoredParts(
  call: Call,
  resource: Resource,
  { filter, order, include }: Input,
): void {
  const text = String(filter ?? '');
  const isEntries = resource === 'posts' || resource === 'pages';
  if (isEntries && text.includes('(') && call.page.site.memos.of(isPartlyIgnored, text)) {
    const message = `Ghost ignores what is in needless brackets in the filter "${text}".`;
    call.warn('ignored-filter', message, 'Remove the outermost pair.');
  }
  if (typeof order === 'string' && order !== RELEVANCE && /(^|,)\s*[\w.]+\s*(,|$)/.test(order)) {
    const message = `Ghost does not sort by a field without a direction in order="${order}".`;
    call.warn('ignored-order', message, 'Add asc or desc.');
  }
  if (typeof include === 'string' && /,\s+\w|\w\s+,/.test(include)) {
    const message = `Ghost ignores a name with a space beside its comma in include="${include}".`;
    call.warn('ignored-include', message, 'Remove the space.');
  }
}
