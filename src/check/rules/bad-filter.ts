import { RESOURCES } from '../../api/controllers';
import { ApiError } from '../../api/errors';
import { defineRule } from '../rule';
import { calls, textOf } from '../tags';

export const badFilter = defineRule({
  code: 'bad-filter',
  severity: 'error',
  description:
    'A filter cannot run. With `{{values}}` in it, it is a warning if it fails on every page, and a note if it fails on some.',
  // A filter with no {{values}} fails on every page, so no page has to reach it.
  checkTags:
    ({ site }) =>
    (tag) => {
      const resource = RESOURCES.find((each) => calls(tag, 'get') && each === textOf(tag.args[0]));
      const filter = textOf(tag.hash.get('filter'));
      if (!resource || !filter || filter.includes('{{')) return undefined;
      try {
        site.services.api[resource].browse.call(
          { filter, limit: 1, fields: 'id' },
          { role: 'site', now: site.clock },
        );
        return undefined;
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        return { message: error.message, hint: error.hint ?? 'Correct the filter.' };
      }
    },
});
