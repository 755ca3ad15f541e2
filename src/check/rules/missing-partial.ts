import path from 'node:path';
import type { PartialSyntax } from '../../analysis/syntax';
import { didYouMean, nearestName } from '../../diagnostics/nearest';
import { BUILT_IN_PARTIALS } from '../../helpers/partials/built-in';
import type { Template } from '../../themes/template';
import type { Theme } from '../../themes/theme';
import { changeTo, type Repair } from '../repair';
import { defineRule } from '../rule';
import { calls, isPartial, type Tag, textOf } from '../tags';

export const missingPartial = defineRule({
  code: 'missing-partial',
  severity: 'error',
  description:
    'A partial does not exist. Ghost refuses the theme even if the tag has a fallback block.',
  checkTags: ({ map }) => {
    const inline = map
      .all()
      .flatMap(([, tag]) => (calls(tag, 'inline') ? textOf(tag.args[0]) : []));
    return (tag, file) => {
      const { kind, name } = tag;
      if (!isPartial(tag) || name === undefined || map.partialOf(tag)) return undefined;
      if (name === '@partial-block' || inline.includes(name)) return undefined;
      const hint = didYouMean(name, map.theme.partials.keys()) ?? `Create partials/${name}.hbs.`;
      const repair = repairFor(map.theme, file, tag, name);
      if (kind === 'partial' && !Object.hasOwn(BUILT_IN_PARTIALS, name)) {
        return { message: `The partial "${name}" does not exist.`, hint, repair };
      }
      const message = `The theme has no partial "${name}". The page is rendered, but Ghost refuses the theme.`;
      return { message, hint, repair };
    };
  },
});

/** Folders and a file's name, none of which is hidden or leads out of `partials`. */
const PLAIN_NAME = /^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/;

function repairFor(theme: Theme, template: Template, tag: Tag, name: string): Repair | undefined {
  const meant = tag.kind === 'partial' && nearestName(name, theme.partials.keys());
  if (meant) return changeTo(template, (tag.node as PartialSyntax).name.loc, `"${meant}"`);
  if (!PLAIN_NAME.test(name)) return undefined;
  const file = path.join(theme.folder, 'partials', `${name}.hbs`);
  const edit = { file, start: 0, end: 0, text: '', isNewFile: true };
  return { title: `Create partials/${name}.hbs`, edits: [edit] };
}
