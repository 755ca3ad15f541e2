import { defineRule } from '../rule';

export const dynamicPartial = defineRule({
  code: 'dynamic-partial',
  severity: 'error',
  description:
    'A partial with a computed name, as in `{{> (name)}}`. Ghost accepts only the block form.',
  checkTags:
    ({ map }) =>
    ({ kind, name }, file) => {
      if (kind !== 'partial' || name !== undefined || !map.validated.has(file)) return undefined;
      return {
        message: 'Ghost refuses a theme that computes the name of a partial in this form.',
        hint: 'Use the block form: {{#> (…)}}what to show if it is missing{{/undefined}}.',
      };
    },
});
