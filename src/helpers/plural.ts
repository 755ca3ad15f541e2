import { type Call, defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

const OPTIONS = {
  empty: { summary: 'The text for 0.', isRequired: true },
  singular: { summary: 'The text for 1.', isRequired: true },
  plural: { summary: 'The text for 2 or more.', isRequired: true },
};
const FORMS = Object.keys(OPTIONS);

export const plural = defineHelper({
  name: 'plural',
  summary: 'Prints the wording that fits a number, with the number in place of `%`.',
  args: [{ name: 'count', summary: 'The number.', isRequired: true }],
  options: OPTIONS,
  dependsOn: 'arguments',
  traps: [
    'The page fails if any of the three options is missing.',
    '`"0"` and `"1"` in quotes print nothing.',
  ],
  run(call: Call) {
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
  },
});
