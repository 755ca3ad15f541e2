import { defineHelper, integerOf } from './runtime/helper';
import { safe } from './shared/markup';

export const recommendations = defineHelper({
  name: 'recommendations',
  summary:
    'Prints the sites that this one recommends. Planchette loads no recommendations, so the list is always empty.',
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
    const limit = integerOf(call.hash.limit) || 5;
    const pagination = { page: 1, limit, pages: 0, total: 0, prev: null, next: null };
    const scope = { recommendations: [], meta: { pagination }, pagination };
    return safe(call.page.renderPartial('recommendations', scope, call.frame()));
  },
});
