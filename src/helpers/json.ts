import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { escapeJson } from '../util/escape';

export const json = defineHelper({
  name: 'json',
  summary: 'Prints a value as JSON that is safe inside a `<script>`.',
  args: [{ name: 'value', summary: 'Any value. It is ignored if there are options.' }],
  otherOptions: 'Each option becomes a property of the object that is printed.',
  dependsOn: 'arguments',
  run({ args, hash }) {
    const value = args.length === 0 || Object.keys(hash).length > 0 ? hash : args[0];
    const text = JSON.stringify(value) ?? 'null';
    return safe(escapeJson(text, /[<>&\u2028\u2029]/g, 'upper'));
  },
});
