import { defineHelper } from './runtime/helper';
import { translate } from './shared/translate';

export const t = defineHelper({
  name: 't',
  summary:
    "Translates text with the theme's `locales/LOCALE.json`, or with `en.json` if there is no such file.",
  args: [
    {
      name: 'text',
      summary: 'The key to look up. Without a translation, the key is printed.',
      isRequired: true,
      refersTo: 'translation',
    },
  ],
  otherOptions: 'Each option fills in the `{placeholder}` of the same name.',
  dependsOn: 'arguments',
  traps: [
    '`{{t (concat …)}}` prints nothing.',
    'If a placeholder has no value, it prints "An error occurred".',
  ],
  run(call) {
    const key = call.args[0];
    if (!key) return '';
    if (typeof key === 'string') return translate(call.page, key, call.hash, call);
    const hint = 'Pass text in quotes, or a field.';
    return (
      call.warn('bad-argument', "{{t}} prints nothing for another helper's markup.", hint) ?? ''
    );
  },
});
