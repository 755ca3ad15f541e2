import { type Call, defineHelper } from './runtime/helper';
import { commaList } from './shared/resources';

const MESSAGE = '{{#is}} needs a context in quotes.';
const HINT = 'Write {{#is "post"}}.';

export const is = defineHelper({
  name: 'is',
  summary: 'Renders its block if the page has one of the given contexts, and otherwise `{{else}}`.',
  args: [
    {
      name: 'contexts',
      summary: 'Names such as `home`, `post` or `tag`.',
      isRequired: true,
      isList: true,
      refersTo: 'context',
    },
  ],
  block: { scope: 'same' },
  dependsOn: 'arguments',
  traps: ['The names must be in quotes. `{{#is post}}` renders neither block.'],
  run(call: Call) {
    const names = call.args[0];
    if (call.args.length === 0) call.fail('missing-argument', MESSAGE, HINT);
    if (typeof names !== 'string') {
      return call.warn('missing-argument', MESSAGE, HINT);
    }
    const { contexts } = call.page;
    return call.branch(commaList(names).some((name) => contexts.includes(name)));
  },
});
