import { ApiError } from '../api/errors';
import { fieldsOf } from '../util/values';
import { callApi } from './query/query-block';
import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

export const recommendations = defineHelper({
  name: 'recommendations',
  summary:
    'Prints the sites that this one recommends. It prints nothing while `@site.recommendations_enabled` is false.',
  options: {
    limit: { summary: 'How many to show.', default: '5' },
    page: { summary: 'Which page of them to show.', default: '1' },
    order: { summary: 'A field and a direction to sort by.', default: 'created_at desc' },
    filter: { summary: 'A filter that they must match.' },
  },
  partial: 'recommendations',
  dependsOn: 'page',
  isLateOnGhost: true,
  run(call) {
    if (!call.page.site.settings.recommendations_enabled) return undefined;
    const { limit, page, order, filter } = call.hash;
    try {
      const input = {
        limit: limit ?? undefined,
        page: page ?? undefined,
        order: order ?? undefined,
        filter,
      };
      const body = callApi(call, call.page.site.api.recommendations, input);
      const scope = { ...body, pagination: fieldsOf(body.meta).pagination };
      return safe(call.page.renderPartial('recommendations', scope, call.frame()));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const code = error.type === 'BadRequestError' ? 'bad-filter' : 'bad-query';
      return call.warn(code, error.message, error.hint);
    }
  },
});
