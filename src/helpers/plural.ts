import { type Call, defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

const FORMS = ['empty', 'singular', 'plural'];

/** `{{plural count empty="No posts" singular="% post" plural="% posts"}}` */
export const plural = defineHelper('plural', (call: Call) => {
  const missing = FORMS.find((form) => call.hash[form] === undefined);
  if (missing) {
    call.fail('missing-argument', `{{plural}} needs "${missing}".`, `Add ${missing}="…".`);
  }
  if (call.args.length === 0) {
    call.fail('missing-argument', '{{plural}} needs a number.', 'Pass pagination.total.');
  }
  const [count] = call.args;
  const form = count === 0 || count === 1 ? FORMS[count] : Number(count) >= 2 && 'plural';
  return form ? safe((call.text(form) ?? '').replace('%', String(count))) : undefined;
});
