import { defineRule } from '../rule';
import { calls, isBare, textOf } from '../tags';

export const emptyTranslation = defineRule({
  code: 'empty-translation',
  severity: 'warning',
  description: '`{{t}}` has no text to translate. Ghost lists it as an error at upload.',
  checkTags: () => (tag) => {
    if (!calls(tag, 't') || tag.locals.includes('t')) return undefined;
    if (!isBare(tag) && textOf(tag.args[0])?.trim() !== '') return undefined;
    return {
      message: '{{t}} has no text to translate.',
      hint: 'Write {{t "Your text"}}, or remove it.',
    };
  },
});
