import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { escapeJson } from '../util/escape';

/** `{{json title}}`, `{{json name=title url=url}}`; safe inside a `<script>`. */
export const json = defineHelper('json', ({ args, hash }) => {
  const value = args.length === 0 || Object.keys(hash).length > 0 ? hash : args[0];
  const text = JSON.stringify(value) ?? 'null';
  return safe(escapeJson(text, /[<>&\u2028\u2029]/g, 'upper'));
});
