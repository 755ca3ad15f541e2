import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

export const concat = defineHelper({
  name: 'concat',
  summary: 'Joins its arguments into one string.',
  args: [{ name: 'values', summary: 'Strings, numbers or lists.', isRest: true }],
  options: { separator: { summary: 'The text to put between them.' } },
  dependsOn: 'arguments',
  traps: [
    'The result is not escaped.',
    'The result counts as HTML, which `{{t}}`, `{{date}}`, `{{img_url}}` and most options of `{{#get}}` do not accept.',
  ],
  run: ({ args, hash }) => safe(args.flat().join(String(hash.separator || ''))),
});
