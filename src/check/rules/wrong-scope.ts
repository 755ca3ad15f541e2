import { POST } from '../../analysis/shapes/resources';
import { missingNeed } from '../helper-needs';
import { describeOwners } from '../owners';
import { defineRule } from '../rule';
import { calls, pathOf } from '../tags';

export const wrongScope = defineRule({
  code: 'wrong-scope',
  severity: 'warning',
  description:
    'A helper stands where its data is not in scope, as `{{content}}` outside `{{#post}}`. An error if that fails the page.',
  checkTags:
    ({ analysis, map }) =>
    (tag, file) => {
      const missing = missingNeed(tag, analysis);
      if (!missing || missing.leftOut) return undefined;
      const { name, owners, foundAt } = missing;
      // `{{#if title}}{{title}}{{/if}}` is an optional argument, or has been reported at the condition.
      const isTested = (map.tags.get(file) ?? []).some(
        (each) => calls(each, 'if') && pathOf(each.args[0]) === name,
      );
      if (isTested && file.name.startsWith('partials/')) return undefined;
      const message = `{{${tag.name}}} has nothing to print: there is no "${name}" in ${describeOwners(owners)}.`;
      return { message, hint: hintFor(name, foundAt) };
    },
});

function hintFor(name: string, foundAt: string | undefined): string {
  if (foundAt?.startsWith('../'))
    return `Move it out of this block, or put it inside {{#with ${foundAt}this}}.`;
  if (foundAt && /^\w/.test(foundAt)) return `Put it inside {{#${foundAt.slice(0, -1)}}}.`;
  const example = POST.fields.has(name) ? ', such as {{#post}} or {{#foreach posts}}' : '';
  return `Move it to where that data is in scope${example}.`;
}
