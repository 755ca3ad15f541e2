import { defineRule } from '../rule';

export const badArgument = defineRule({
  code: 'bad-argument',
  severity: 'error',
  description:
    'A helper is given a value that it cannot use. It is a warning where Ghost still renders the page.',
  checkTags:
    () =>
    ({ kind, name, args }) => {
      if (kind !== 'block' || (name !== 'if' && name !== 'unless') || args.length === 1)
        return undefined;
      return {
        message: `{{#${name}}} takes exactly one value.`,
        hint: 'To compare two values, use {{#match a b}}.',
      };
    },
});
