import { defineHelper } from './runtime/helper';
import { isSafe, safe } from './shared/markup';

/** `{{#foreach (split "a,b")}}`, `{{#split text separator=" " as |words|}}` */
export const split = defineHelper('split', (call) => {
  const [text] = call.args;
  const { separator = ',' } = call.hash;
  const parts = String(text ?? '')
    .split(String(separator))
    .filter(Boolean)
    .map((part) => (isSafe(text) ? safe(part) : part));
  return call.isBlock ? call.block(parts, call.data, [parts]) : parts;
});
