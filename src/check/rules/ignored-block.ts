import { helperOf } from '../helper-needs';
import { defineRule } from '../rule';

export const ignoredBlock = defineRule({
  code: 'ignored-block',
  severity: 'warning',
  description:
    'A helper that takes no block is given one, as in `{{#tags}}…{{/tags}}`. The block is never rendered.',
  checkTags:
    ({ analysis }) =>
    (tag) => {
      const helper = helperOf(tag, analysis);
      if (tag.kind !== 'block' || !helper || helper.block) return undefined;
      const { name } = helper;
      const isList = helper.needs?.includes(name) && name.endsWith('s');
      return {
        message: `{{${name}}} is a helper that takes no block, so this block is never rendered.`,
        hint: isList
          ? `To loop, write {{#foreach ${name}}}.`
          : `Write {{${name}}} alone, or test with {{#if}}.`,
      };
    },
});
