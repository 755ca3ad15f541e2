import { HELPER_DECLARATIONS } from '../../helpers/all';
import type { Template } from '../../themes/template';
import type { FieldMistake } from '../field-mistakes';
import { describeOwners } from '../owners';
import { renaming } from '../repair';
import { defineRule, type RuleContext, type RuleProblem } from '../rule';
import type { Tag } from '../tags';

const ROUTE_DATA = /^(posts?|page|tag|pagination)$/;

export const unknownField = defineRule({
  code: 'unknown-field',
  severity: 'warning',
  description:
    'A field or `@` value that exists in none of the scopes that reach its tag, so that it is always empty.',
  checkTags: (context) => (tag, file) =>
    context.fieldMistakes
      .get(tag)
      ?.filter(({ leftOut, owners }) => !leftOut && owners[0] !== '@custom')
      .map((mistake) => ({
        message: messageOf(mistake),
        ...adviceOn(mistake, tag, file, context),
        ...(mistake.role !== 'name' && file.placeOf(mistake.loc)),
      })),
});

function messageOf({ name, step, path, owners }: FieldMistake): string {
  if (path.data && step === 0) return `There is no @${name} here.`;
  if (owners.length === 0 && path.depth > 0)
    return `${path.original} leads out of this file's data.`;
  if (owners.length === 0) return `None of Ghost's data has a field "${name}".`;
  return `There is no "${name}" in ${describeOwners(owners)}.`;
}

function adviceOn(
  mistake: FieldMistake,
  tag: Tag,
  file: Template,
  { site }: RuleContext,
): Pick<RuleProblem, 'hint' | 'repair'> {
  const { name, step, path, loc, role, foundAt, nearest, isGhostsName } = mistake;
  const suggest = (
    hint: string,
    start: string,
    parts: readonly string[],
  ): Pick<RuleProblem, 'hint' | 'repair'> => {
    const written =
      start + parts.map((part) => (/^[a-z_][\w-]*$/i.test(part) ? part : `[${part}]`)).join('.');
    return {
      hint: hint.replace('%', () => written),
      repair: role === 'filter' ? undefined : renaming(file, tag, loc, written),
    };
  };
  if (mistake.isFoundWithoutFirst) {
    return suggest(
      `The ${name} is in scope already: write %.`,
      '../'.repeat(path.depth),
      path.parts.slice(1),
    );
  }
  if (foundAt !== undefined && (role !== 'filter' || !/^(\.\.|@root)/.test(foundAt))) {
    const levels = foundAt.split('../').length - 1 - path.depth;
    const where = levels === 1 ? 'one level up' : levels > 1 ? `${levels} levels up` : 'elsewhere';
    return suggest(`It exists ${where}: write %.`, foundAt, path.parts);
  }
  if (step === 0 && ROUTE_DATA.test(name) && !site.parts.routes.file && !path.data) {
    return { hint: "If a route's data gives it, pass that routes.yaml with --routes." };
  }
  if (
    step === 0 &&
    role === 'argument' &&
    !path.data &&
    !isGhostsName &&
    HELPER_DECLARATIONS.has(name)
  ) {
    return {
      hint: `As an argument, ${name} is read as a field. To call the helper, write (${name}).`,
    };
  }
  if (nearest) {
    const start = path.data ? '@' : '../'.repeat(path.depth);
    return suggest('Did you mean %?', start, path.parts.with(step, nearest));
  }
  if (path.depth > 0 && mistake.owners.length === 0) {
    return {
      hint: 'A partial cannot see outside itself. Pass the value as an argument, or use @root.',
    };
  }
  const mayBeText = role === 'argument' && !isGhostsName && !path.data && path.parts.length === 1;
  return {
    hint: `It is always empty here. Correct or remove it${mayBeText ? ', or put it in quotes if it is text' : ''}.`,
  };
}
