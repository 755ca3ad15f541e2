import { type Call, defineHelper } from './runtime/helper';
import { commaList } from './shared/resources';

const MESSAGE = '{{#is}} needs a context in quotes.';
const HINT = 'Write {{#is "post"}}.';

/** `{{#is "post, page"}}…{{else is "tag"}}…{{/is}}` */
export const is = defineHelper('is', (call: Call) => {
  const names = call.args[0];
  if (call.args.length === 0) call.fail('missing-argument', MESSAGE, HINT);
  if (typeof names !== 'string') {
    return call.warn('missing-argument', MESSAGE, HINT);
  }
  const { contexts } = call.page;
  return call.branch(commaList(names).some((name) => contexts.includes(name)));
});
