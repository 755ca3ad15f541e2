import { defineRule, type RuleProblem } from '../rule';
import { calls, isBare, pathOf, type Tag } from '../tags';
import { refusedFiles } from '../upload/refused-files';
import { isRefused, printsBenefitName } from '../upload/refused-tags';
import { judgeWrittenTags, type WrittenTag } from '../upload/written-tags';
import { flaggedByGhost } from './flagged-by-ghost';
import { removedData } from './removed-data';
import { unknownField } from './unknown-field';

export const refusedByGhost = defineRule({
  code: 'refused-by-ghost',
  severity: 'error',
  description:
    "Something that works here but makes Ghost refuse the theme: a symbolic link, `{{#collection}}`, a benefit's `{{name}}`, your own value named `image` or `cover`, some removed data even in a comment, UTF-16, or JSON with a byte-order mark.",
  supersedes: [removedData, unknownField, flaggedByGhost],
  checkTags: ({ site, map }) => {
    const refused = new Set(judgeWrittenTags(map, whereNotRun).map(({ tag }) => tag));
    return (tag, file) => {
      const isValidated = map.validated.has(file);
      if (isValidated && calls(tag, 'collection') && tag.args.length > 0) {
        const message = "Ghost's validator does not know {{#collection}}, and refuses the theme.";
        return { message, hint: 'Use {{#get "posts"}}.' };
      }
      if (isValidated && printsBenefitName(map, file, tag)) {
        const message = `Ghost refuses a theme that prints {{${tag.name}}} among a tier's benefits.`;
        return { message, hint: 'A benefit is plain text: print it with {{this}}.' };
      }
      // The rules for removed helpers and data report the others, where the name is Ghost's.
      if (!refused.has(tag) || site.renderer.helperNames.includes(pathIn(tag))) return undefined;
      const isLocal = tag.locals.includes(pathIn(tag).split('.')[0] ?? '');
      if (!isLocal && !(isBare(tag) && map.isOwnName(file, tag))) return undefined;
      const message = `Ghost takes ${pathIn(tag)} for something that it has removed, and refuses the theme.`;
      return { message, hint: 'Give the value another name.' };
    };
  },
  checkTheme: ({ map }) => [
    ...refusedFiles(map.theme),
    ...judgeWrittenTags(map, whereNotRun).flatMap(({ tag, problem }) => (tag ? [] : problem)),
  ],
});

function pathIn(tag: Tag): string {
  return (calls(tag, 'if') ? pathOf(tag.args[0]) : tag.name) ?? '';
}

function whereNotRun(written: WrittenTag): RuleProblem | undefined {
  if (!isRefused(written)) return undefined;
  const message = `Ghost refuses a theme with ${written.text}, even in a comment.`;
  return { message, hint: 'Remove it.' };
}
