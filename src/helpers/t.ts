import { defineHelper } from './runtime/helper';
import { translate } from './shared/translate';

/** `{{t "Page {page} of {pages}" page=page pages=pages}}` */
export const t = defineHelper('t', (call) => {
  const key = call.args[0];
  if (!key) return '';
  if (typeof key === 'string') return translate(call.page, key, call.hash, call);
  const hint = 'Pass text in quotes, or a field.';
  return call.warn('bad-argument', "{{t}} prints nothing for another helper's markup.", hint) ?? '';
});
