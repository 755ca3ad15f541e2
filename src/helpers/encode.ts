import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

export const encode = defineHelper({
  name: 'encode',
  summary: 'Encodes text for use in a URL.',
  args: [{ name: 'text', summary: 'The text to encode.', isRequired: true }],
  dependsOn: 'arguments',
  traps: ['An empty value prints `%5Bobject%20Object%5D`.'],
  run: ({ args }) => safe(encodeURIComponent(Buffer.from(String(args[0] || {})).toString())),
});
