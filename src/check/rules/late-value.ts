import { defineRule } from '../rule';

/** On Ghost these give a placeholder, which is filled in when the page is otherwise done. */
const LATE = /^(total_members|total_paid_members|content_api_key|comments|recommendations)$/;
const READS_ITS_VALUE = /^(if|unless|match|plural|split|encode)$/;

export const lateValue = defineRule({
  code: 'late-value',
  severity: 'warning',
  description:
    '`(total_members)` or the like is passed to a helper that reads its value. On Ghost, that helper gets a placeholder.',
  checkTags:
    () =>
    ({ kind, name = '', passedTo = '' }) => {
      if (kind !== 'nested' || !LATE.test(name) || !READS_ITS_VALUE.test(passedTo))
        return undefined;
      const message = `On Ghost, {{${passedTo}}} gets a placeholder from (${name}), not its value.`;
      return { message, hint: `Print {{${name}}} by itself.` };
    },
});
