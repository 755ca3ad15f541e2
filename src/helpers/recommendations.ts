import { defineHelper, integerOf } from './runtime/helper';
import { safe } from './shared/markup';

/** `{{recommendations}}`. Exports hold none, so the partial always gets an empty list. */
export const recommendations = defineHelper('recommendations', (call) => {
  if (!call.page.site.settings.recommendations_enabled) return undefined;
  const limit = integerOf(call.hash.limit) || 5;
  const pagination = { page: 1, limit, pages: 0, total: 0, prev: null, next: null };
  const scope = { recommendations: [], meta: { pagination }, pagination };
  return safe(call.page.renderPartial('recommendations', scope, call.frame()));
});
