import { recordOf } from '../util/values';
import { type Call, defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { writableScope } from './shared/resources';

/** `{{pagination}}`; options are passed on to the `pagination` partial. */
export const pagination = defineHelper('pagination', (call: Call) => {
  const paging = recordOf(call.scope.pagination);
  if (!paging) {
    const hint = 'Use it at the top level of a list template, or directly inside {{#get}}.';
    call.fail('wrong-scope', '{{pagination}} has no list of posts in scope.', hint);
  }
  if (typeof paging.limit !== 'number') {
    const hint = 'Remove it, or give the list a number as its limit.';
    call.fail('wrong-scope', '{{pagination}} fails on Ghost in a list with "limit: all".', hint);
  }
  const scope = Object.assign(writableScope(call.scope), paging, call.hash);
  return safe(call.page.renderPartial('pagination', scope, call.frame()));
});
