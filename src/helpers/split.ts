import { defineHelper } from './runtime/helper';
import { isSafe, safe } from './shared/markup';

export const split = defineHelper({
  name: 'split',
  summary:
    'Splits text into a list, without the empty parts. Pass the list to another helper, or use it in the block.',
  args: [{ name: 'text', summary: 'The text to split.', isRequired: true }],
  options: { separator: { summary: 'Where to split it.', default: ',' } },
  block: { scope: 'list-of-text', isOptional: true },
  dependsOn: 'arguments',
  run(call) {
    const [text] = call.args;
    const { separator = ',' } = call.hash;
    const parts = String(text ?? '')
      .split(String(separator))
      .filter(Boolean)
      .map((part) => (isSafe(text) ? safe(part) : part));
    return call.isBlock ? call.block(parts, call.data, [parts]) : parts;
  },
});
