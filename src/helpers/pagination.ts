import { recordOf } from '../util/values';
import { type Call, defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { writableScope } from './shared/resources';
import { IGNORED_PARTIAL_TRAP, LEAKED_SCOPE_TRAP } from './shared/traps';

export const pagination = defineHelper({
  name: 'pagination',
  summary:
    'Prints links to the previous and next pages of a list. Its partial gets `page`, `pages`, `prev`, `next`, `total` and `limit`.',
  otherOptions: 'Any option is passed to the partial.',
  partial: 'pagination',
  needs: ['pagination'],
  dependsOn: 'page',
  traps: [
    'The page fails if there is no list in scope, or if the list has `limit: all` in routes.yaml.',
    IGNORED_PARTIAL_TRAP,
    LEAKED_SCOPE_TRAP,
  ],
  run(call: Call) {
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
  },
});
