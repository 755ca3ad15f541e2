import { literalIn } from '../../analysis/branches';
import { resolvePath } from '../../analysis/scope';
import { asPath } from '../../analysis/syntax';
import { nearestName } from '../../diagnostics/nearest';
import { helperOf } from '../helper-needs';
import { changeTo } from '../repair';
import { defineRule } from '../rule';
import { textOf } from '../tags';

export const unknownImageSize = defineRule({
  code: 'unknown-image-size',
  severity: 'warning',
  description:
    '`{{img_url}}` names a size that `package.json` does not declare, so visitors get the original image.',
  checkTags: ({ analysis, map }) => {
    const declared = Object.keys(map.theme.config.imageSizes);
    const reported = new Set<string>();
    return (tag, file) => {
      const options = Object.entries(helperOf(tag, analysis)?.options ?? {});
      const node = tag.hash.get(
        options.find(([, { refersTo }]) => refersTo === 'image-size')?.[0] ?? '',
      );
      if (!node) return undefined;
      const path = asPath(node);
      // The size may be an argument of this partial.
      const scopes = analysis.tags.get(tag.node)?.scopes ?? [];
      const sizes = path
        ? scopes.map((scope) => literalIn(resolvePath(path, scope).type))
        : [textOf(node)];
      const size = sizes.find((each) => each && !declared.includes(String(each)))?.toString();
      // One line of package.json fixes every use of a size.
      if (!size || reported.has(size)) return undefined;
      reported.add(size);
      const nearest = size.length > 3 ? nearestName(size, declared) : undefined;
      const choices = declared.length > 0 ? `, or use one of: ${declared.join(', ')}` : '';
      return {
        message: `The theme has no image size "${size}", so its uses give the original image.`,
        hint: nearest
          ? `Did you mean "${nearest}"?`
          : `Add it to config.image_sizes in package.json${choices}.`,
        repair: nearest && !path ? changeTo(file, node.loc, `"${nearest}"`) : undefined,
        ...file.placeOf(node.loc),
      };
    };
  },
});
