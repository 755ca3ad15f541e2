import { resolvePath } from '../../analysis/scope';
import { asPath, type Expression, literalOf } from '../../analysis/syntax';
import type { ScopedTag } from '../../analysis/walker';
import { nearestName } from '../../diagnostics/nearest';
import type { CustomSetting } from '../../themes/config';
import { helperOf } from '../helper-needs';
import { changeTo } from '../repair';
import { defineRule } from '../rule';

export const impossibleMatch = defineRule({
  code: 'impossible-match',
  severity: 'warning',
  description:
    '`{{match}}` compares a custom setting with a value that the setting can never have.',
  checkTags:
    ({ analysis }) =>
    (tag, file) => {
      const { args } = tag;
      const scoped = analysis.tags.get(tag.node);
      const isEquality =
        args.length === 2 || (args.length === 3 && /^!?=+$/.test(String(literalOf(args[1]))));
      if (!scoped || helperOf(tag, analysis)?.name !== 'match' || !isEquality) return undefined;
      const sides = [args[0], args.at(-1)];
      const setting = sides.map((side) => settingIn(side, scoped)).find(Boolean);
      const node = sides.find((side) => literalOf(side) !== undefined);
      const possible = setting && possibleValues(setting);
      const value = literalOf(node);
      if (!possible || !node || possible.some((each) => each === value)) return undefined;

      const nearest = nearestName(String(value), possible.map(String));
      const written = (each: unknown): string =>
        setting.type === 'boolean' ? String(each) : `"${each}"`;
      return {
        message: `The setting "${setting.key}" is never ${JSON.stringify(value)}.`,
        hint: nearest
          ? `Did you mean ${written(nearest)}?`
          : `It is one of: ${possible.map(written).join(', ')}.`,
        repair: nearest ? changeTo(file, node.loc, written(nearest)) : undefined,
        ...file.placeOf(node.loc),
      };
    },
});

/** The one setting that a path gives in every scope, also through a partial's argument. */
function settingIn(node: Expression | undefined, { scopes }: ScopedTag): CustomSetting | undefined {
  const path = asPath(node);
  const shapes = path ? scopes.flatMap((scope) => resolvePath(path, scope).type) : [];
  const [first, ...others] = new Set(
    shapes.map((shape) => ('setting' in shape ? shape.setting : undefined)),
  );
  return others.length === 0 ? first : undefined;
}

function possibleValues({
  type,
  options,
}: CustomSetting): readonly (string | boolean)[] | undefined {
  return type === 'boolean' ? [true, false] : type === 'select' ? options : undefined;
}
