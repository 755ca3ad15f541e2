import { defineHelper } from './kit/helper';
import { commaList } from './kit/resources';

/** `{{#is "post, page"}}…{{else is "tag"}}…{{/is}}` */
export const is = defineHelper('is', (call) => {
  const [names] = call.args;
  if (typeof names !== 'string') {
    return call.warn(
      'missing-argument',
      '{{#is}} needs a context in quotes.',
      'Write {{#is "post"}}.',
    );
  }
  const { contexts, site } = call.page;
  return call.branch(site.memos.of(commaList, names).some((name) => contexts.includes(name)));
});
