import { HELPER_DECLARATIONS } from '../../helpers/all';
import { defineRule } from '../rule';

const READS_ITS_VALUE = /^(if|unless|match|plural|split|encode)$/;

export const lateValue = defineRule({
  code: 'late-value',
  severity: 'warning',
  description:
    '`(total_members)` or the like is passed to a helper that reads its value. On Ghost, that helper gets a placeholder.',
  checkTags:
    () =>
    ({ kind, name = '', passedTo = '' }) => {
      if (
        kind !== 'nested' ||
        !HELPER_DECLARATIONS.get(name)?.isLateOnGhost ||
        !READS_ITS_VALUE.test(passedTo)
      )
        return undefined;
      const message = `On Ghost, {{${passedTo}}} gets a placeholder from (${name}), not its value.`;
      return { message, hint: `Print {{${name}}} by itself.` };
    },
});
