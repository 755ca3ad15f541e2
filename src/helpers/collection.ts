import { defineHelper } from './runtime/helper';
import { callApi, renderResults, queryBlock, QUERY_ELSE_VARIABLES } from './query/query-block';

export const collection = defineHelper({
  name: 'collection',
  summary: 'Fetches the latest posts, and renders its block with them as `{{#get "posts"}}` does.',
  args: [
    { name: 'name', summary: 'The name of a collection. It has no effect.', isRequired: true },
  ],
  options: {
    limit: { summary: 'How many posts to fetch. `"all"` gives the default.', default: '3' },
  },
  block: { scope: 'results', elseVariables: QUERY_ELSE_VARIABLES },
  dependsOn: 'page',
  isLateOnGhost: true,
  traps: [
    'Every name gives the latest posts.',
    'Ghost\'s validator does not know this helper, and refuses a theme that uses it. Use `{{#get "posts"}}`.',
  ],
  run: (call) =>
    queryBlock(call, () => {
      const limit = (call.hash.limit !== 'all' && call.hash.limit) || 3;
      return renderResults(
        call,
        'posts',
        callApi(call, call.page.site.api.posts.browse, { limit }),
      );
    }),
});
