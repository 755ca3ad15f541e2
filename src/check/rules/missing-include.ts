import type { LeftOut } from '../../analysis/shape';
import { literalOf, optionOf } from '../../analysis/syntax';
import type { Template } from '../../themes/template';
import { missingNeed } from '../helper-needs';
import { type Repair, replacing } from '../repair';
import { defineRule, type RuleContext, type RuleProblem } from '../rule';
import { calls, type Tag } from '../tags';

export const missingInclude = defineRule({
  code: 'missing-include',
  severity: 'warning',
  description:
    'A field is always empty, because its query lacks an `include` or leaves it out of `fields`.',
  checkTags: (context) => (tag, file) => {
    const mistakes = [
      ...(context.fieldMistakes.get(tag) ?? []),
      missingNeed(tag, context.analysis),
    ];
    return mistakes.flatMap((mistake): RuleProblem[] => {
      if (!mistake?.leftOut) return [];
      const { name, leftOut } = mistake;
      const hint =
        leftOut.option === 'include'
          ? `Fetch it with {{#get}} and include="${leftOut.value}".`
          : `Add ${leftOut.value} to the "fields" of the {{#get}}.`;
      const message = `"${name}" is always empty here, because its query does not fetch it.`;
      return [{ message, hint, repair: addToQuery(tag, file, leftOut, context) }];
    });
  },
});

/** Only where the query stands around the tag, in the same file. */
function addToQuery(
  tag: Tag,
  file: Template,
  { option, value }: LeftOut,
  { map }: RuleContext,
): Repair | undefined {
  const isAround = ({ node: { loc } }: Tag): boolean =>
    isBefore(loc.start, tag.node.loc.start) && isBefore(tag.node.loc.start, loc.end);
  const query = map.tags.get(file)?.findLast((each) => calls(each, 'get') && isAround(each));
  const resource = query?.args[0];
  const resources = value === 'count.posts' ? ['tags', 'authors'] : ['posts', 'pages'];
  if (!resource || (option === 'include' && !resources.includes(String(literalOf(resource)))))
    return undefined;

  const given = optionOf(query.node as hbs.AST.BlockStatement, option);
  const edit = given
    ? replacing(file, given.loc, `"${literalOf(given)},${value}"`)
    : replacing(file, { ...resource.loc, start: resource.loc.end }, ` ${option}="${value}"`);
  return { title: `Add ${value} to the query's ${option}`, edits: [edit] };
}

function isBefore(a: hbs.AST.Position, b: hbs.AST.Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
