import { nearestName } from '../../diagnostics/nearest';
import { BUILT_IN_PARTIALS } from '../../helpers/partials/built-in';
import type { Template } from '../../themes/template';
import { defineRule, type RuleProblem } from '../rule';
import { isPartial } from '../tags';
import type { ThemeMap } from '../theme-map';

export const unusedPartial = defineRule({
  code: 'unused-partial',
  severity: 'info',
  description:
    "No template includes the partial, or no page reached it. It is a warning if the name is a near miss of one that replaces Ghost's own, such as `navigation`.",
  checkRendered: ({ map }, { usedFiles, hasFailedPages }) => {
    const misspelt = meantByMissingPartials(map);
    return [...map.theme.files.values()].flatMap((partial) => {
      if (usedFiles.has(partial) || !partial.name.startsWith('partials/')) return [];
      const callers = map.callersOf(partial).filter(([caller]) => caller !== partial);
      // If its callers are unused too, only they are reported.
      if (callers.length > 0 && !callers.some(([caller]) => usedFiles.has(caller))) return [];
      const item = partial.name.slice('partials/'.length);
      if (misspelt.has(item)) return [];
      if (!map.reachable.has(partial)) return neverIncluded(map, partial, item);
      // A page that fails stops short of its other partials.
      if (hasFailedPages) return [];
      const heading = 'Partials that no page reached';
      return {
        message: 'No page reached this partial.',
        hint: 'To check it, add content that does.',
        file: partial.file,
        group: { heading, item, hint: 'To check them, add content that does.' },
      };
    });
  },
});

function neverIncluded({ theme }: ThemeMap, { file }: Template, item: string): RuleProblem {
  const message = 'No template includes this partial.';
  const meant = nearestName(item, Object.keys(BUILT_IN_PARTIALS), 1);
  if (meant && !item.includes('/') && !theme.files.has(`partials/${meant}`)) {
    const hint = `To replace Ghost's own, name it ${meant}.hbs.`;
    return { severity: 'warning', message, hint, file };
  }
  const heading = 'Partials that no template includes';
  const group = { heading, item, hint: 'They do no harm, and can be removed.' };
  return { message, hint: 'Include it, or remove it.', file, group };
}

/** The partials that `missing-partial` suggests. */
function meantByMissingPartials(map: ThemeMap): Set<string | undefined> {
  const missing = map.all().filter(([, tag]) => isPartial(tag) && !map.partialOf(tag));
  return new Set(
    missing.map(([, { name }]) => name && nearestName(name, map.theme.partials.keys())),
  );
}
