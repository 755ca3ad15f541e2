import { didYouMean } from '../../diagnostics/nearest';
import { BUILT_IN_PARTIALS } from '../../helpers/partials/built-in';
import { defineRule } from '../rule';
import { calls, isPartial, textOf } from '../tags';

export const missingPartial = defineRule({
  code: 'missing-partial',
  severity: 'error',
  description:
    'A partial does not exist. Ghost refuses the theme even if the tag has a fallback block.',
  checkTags: ({ map }) => {
    const inline = map
      .all()
      .flatMap(([, tag]) => (calls(tag, 'inline') ? textOf(tag.args[0]) : []));
    return (tag) => {
      const { kind, name } = tag;
      if (!isPartial(tag) || name === undefined || map.partialOf(tag)) return undefined;
      if (name === '@partial-block' || inline.includes(name)) return undefined;
      const hint = didYouMean(name, map.theme.partials.keys()) ?? `Create partials/${name}.hbs.`;
      if (kind === 'partial' && !Object.hasOwn(BUILT_IN_PARTIALS, name)) {
        return { message: `The partial "${name}" does not exist.`, hint };
      }
      const message = `The theme has no partial "${name}". The page is rendered, but Ghost refuses the theme.`;
      return { message, hint };
    };
  },
});
