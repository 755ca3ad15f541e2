import { defineHelper } from './runtime/helper';
import { ask, renderResults, queryBlock } from './query/query-block';

/** `{{#collection "latest" limit="3" as |posts|}}`. Ghost gives the latest posts for any name. */
export const collection = defineHelper('collection', (call) =>
  queryBlock(call, () => {
    const limit = (call.hash.limit !== 'all' && call.hash.limit) || 3;
    return renderResults(call, 'posts', ask(call, call.page.site.api.posts.browse, { limit }));
  }),
);
