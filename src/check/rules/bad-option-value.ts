import { RESOURCES } from '../../api/controllers';
import { RELATIONS, RESOURCE_SHAPES } from '../../analysis/shapes/queries';
import { literalOf } from '../../analysis/syntax';
import { nearestName } from '../../diagnostics/nearest';
import type { Parameter } from '../../helpers/runtime/declaration';
import { commaList } from '../../helpers/shared/resources';
import { ownEntry } from '../../util/values';
import { helperOf } from '../helper-needs';
import { changeTo } from '../repair';
import { defineRule } from '../rule';
import { type Tag, textOf } from '../tags';

/** Ghost gives a tier these whether or not they are asked for, and its docs ask for them. */
const TIER_INCLUDES = ['monthly_price', 'yearly_price', 'benefits'];

export const badOptionValue = defineRule({
  code: 'bad-option-value',
  severity: 'warning',
  description:
    'An option has a value that the helper does not take, such as an unknown image format or `include`.',
  checkTags:
    ({ analysis }) =>
    (tag, file) =>
      [...tag.hash].flatMap(([name, node]) => {
        const option = ownEntry(helperOf(tag, analysis)?.options ?? {}, name);
        const allowed = option && allowedValues(option, tag);
        const text = literalOf(node)?.toString();
        if (!allowed || !text) return [];
        const given = option.isList ? commaList(text).filter(Boolean) : [text];
        return given
          .filter((value) => !allowed.includes(value))
          .map((value) => {
            const nearest = nearestName(value, allowed);
            const repaired = given.map((each) => (each === value ? nearest : each)).join(',');
            const choices =
              allowed.length > 0 ? `Use one of: ${allowed.join(', ')}.` : 'Remove it.';
            return {
              message: `The "${name}" of {{${tag.name}}} does not take "${value}".`,
              hint: nearest ? `Did you mean "${nearest}"?` : choices,
              repair: nearest ? changeTo(file, node.loc, `"${repaired}"`) : undefined,
              ...file.placeOf(node.loc),
            };
          });
      }),
});

function allowedValues({ values, refersTo }: Parameter, tag: Tag): readonly string[] | undefined {
  const resource = RESOURCES.find((each) => each === textOf(tag.args[0]));
  if (!resource || (refersTo !== 'include' && refersTo !== 'fields')) return values;
  const fields = [...RESOURCE_SHAPES[resource].fields.keys()];
  if (refersTo === 'fields') return fields;
  if (resource === 'tiers') return TIER_INCLUDES;
  return [...new Set(fields.flatMap((field) => RELATIONS.get(field) ?? []))];
}
