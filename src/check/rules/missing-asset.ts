import { didYouMean } from '../../diagnostics/nearest';
import { defineRule } from '../rule';
import { calls, textOf } from '../tags';

export const missingAsset = defineRule({
  code: 'missing-asset',
  severity: 'warning',
  description: '`{{asset}}` names a file that the theme does not have.',
  checkTags:
    ({ map: { theme } }) =>
    (tag) => {
      const given = calls(tag, 'asset') && !tag.hash.has('hasMinFile') && textOf(tag.args[0]);
      if (!given || /^public\/|favicon\.(ico|png)$/.test(given)) return undefined;
      const whole = given.startsWith('asset') ? given : `assets/${given}`;
      const path = whole.replace(/\/+/g, '/').replace(/[?#].*/s, '');
      if (theme.assets.locate(path) || theme.paths.some((each) => each.startsWith(path))) {
        return undefined;
      }
      const hint = didYouMean(path, theme.paths) ?? "Add it, or run the theme's build.";
      return { message: `The theme has no file ${path}.`, hint };
    },
});
