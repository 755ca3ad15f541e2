import { nearestName } from '../../diagnostics/nearest';
import { helperOf } from '../helper-needs';
import { changeTo } from '../repair';
import { defineRule } from '../rule';

export const unknownOption = defineRule({
  code: 'unknown-option',
  severity: 'warning',
  description: 'A helper is given an option that it does not have, and ignores it.',
  checkTags:
    ({ analysis }) =>
    (tag, file) => {
      const helper = helperOf(tag, analysis);
      if (!helper) return undefined;
      const known = Object.keys(helper.options ?? {});
      const pairs = (tag.node as hbs.AST.BlockStatement).hash?.pairs ?? [];
      return pairs.flatMap(({ key, loc }) => {
        if (known.includes(key)) return [];
        // A helper that passes other options on may still be given a misspelt one of its own.
        const nearest = nearestName(key, known, helper.otherOptions ? 1 : undefined);
        if (helper.otherOptions && !(nearest && !tag.hash.has(nearest))) return [];
        const others = known.length > 0 ? `Its options are ${known.join(', ')}.` : 'It takes none.';
        const end = { line: loc.start.line, column: loc.start.column + key.length };
        return {
          message: `{{${helper.name}}} has no option "${key}".`,
          hint: nearest ? `Did you mean "${nearest}"?` : others,
          repair: nearest ? changeTo(file, { ...loc, end }, nearest) : undefined,
          ...file.placeOf(loc),
        };
      });
    },
});
