import { placeAtOffset } from '../../diagnostics/place';
import { missingAssetHint, unbuiltTheme } from '../../themes/unbuilt';
import { changeTo } from '../repair';
import { defineRule, type RuleProblem } from '../rule';
import { assetPathOf, inOtherCase, writtenAssets } from '../theme-assets';

export const missingAsset = defineRule({
  code: 'missing-asset',
  severity: 'warning',
  description:
    '`{{asset}}` names a file that the theme does not have, or has only in another letter case. A theme that has not been built gets one finding for all.',
  checkTags:
    ({ map: { theme } }) =>
    (tag, file) => {
      const path = assetPathOf(tag);
      const [node] = tag.args;
      if (!path || !node) return undefined;
      const actual = inOtherCase(theme, path);
      if (actual) {
        const repair = changeTo(file, node.loc, `"${actual.replace(/^assets\//, '')}"`);
        return {
          ...wrongCase(path, actual),
          repair: /^assets\//.test(actual) ? repair : undefined,
        };
      }
      if (tag.hash.has('hasMinFile') || theme.assets.locate(path)) return undefined;
      if (theme.hasPathStartingWith(path)) return undefined;
      if (unbuiltTheme(theme)?.explains(path)) return undefined;
      const hint = missingAssetHint(theme, path);
      return { message: `The theme has no file ${path}.`, hint };
    },
  // Where the disk minds case, an address like this gives 404 and is a `broken-link`.
  checkTheme: ({ map: { theme } }) =>
    [
      unbuiltTheme(theme)?.problem ?? [],
      ...[...theme.files.values()].flatMap(({ file, source }) =>
        writtenAssets(source).flatMap(([path, offset]) => {
          const actual = inOtherCase(theme, path);
          if (!actual || !theme.assets.locate(path)) return [];
          return { ...wrongCase(path, actual), ...placeAtOffset(file, source, offset) };
        }),
      ),
    ].flat(),
});

function wrongCase(path: string, actual: string): RuleProblem {
  return {
    message: `The theme has no file ${path}: the letter case of ${actual} differs.`,
    hint: 'Write it as the file is named. A server that runs Linux tells the two apart.',
  };
}
