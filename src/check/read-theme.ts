import type { Diagnostic } from '../diagnostics/diagnostic';
import {
  badFilters,
  missingAssets,
  missingPartials,
  unknownContexts,
  unknownHelpers,
  unknownSettings,
} from './rules/names';
import { filesNotForGhost, onlyHere, pluginHelpers, refusedTags } from './rules/not-on-ghost';
import { removedData, removedHelpers } from './rules/removed';
import type { Subject, TagRule } from './rules/rule';
import { retiredSelectors } from './rules/selectors';

/** Of each row, only the first rule that objects to a tag is heard. */
const RULES: readonly (readonly TagRule[])[] = [
  [removedHelpers, removedData, unknownHelpers],
  [refusedTags, missingPartials, missingAssets, badFilters, unknownContexts],
  [pluginHelpers, onlyHere],
  [unknownSettings],
];

/** What shows in the theme's files, whether or not a page leads there. */
export function readTheme(subject: Subject): Diagnostic[] {
  const { site, map } = subject;
  const rows = RULES.map((row) => row.map((rule) => rule(subject)));
  const inTags = map.all().flatMap(([file, tag]) =>
    rows.flatMap((row) => {
      const verdict = row.map((ask) => ask(tag, file)).find(Boolean);
      return verdict ? { ...verdict, ...tag.place() } : [];
    }),
  );
  return [...map.layoutFaults, ...inTags, ...filesNotForGhost(site), ...retiredSelectors(subject)];
}
