import { HELPER_DECLARATIONS } from '../../helpers/all';
import { defineRule } from '../rule';
import { calls } from '../tags';

export const pluginHelper = defineRule({
  code: 'plugin-helper',
  severity: 'warning',
  description: 'A helper comes from a plugin, so Ghost does not have it.',
  checkTags: ({ site }) => {
    const added = site.renderer.helperNames.filter((name) => !HELPER_DECLARATIONS.has(name));
    return (tag) => {
      const name = added.find((each) => calls(tag, each));
      if (name === undefined) return undefined;
      const message = `{{${name}}} comes from a plugin, and Ghost does not have it.`;
      return { message, hint: 'Remove it before the theme goes to Ghost.' };
    };
  },
});
