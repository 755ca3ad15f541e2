import { didYouMean } from '../../diagnostics/nearest';
import { misspeltHelper } from '../../helpers/runtime/stock';
import { HELPER_DECLARATIONS } from '../../helpers/all';
import { changeTo } from '../repair';
import { defineRule } from '../rule';
import { isPartial } from '../tags';
import { unknownField } from './unknown-field';

export const unknownHelper = defineRule({
  code: 'unknown-helper',
  severity: 'error',
  description:
    "A call to a helper that does not exist. A bare name that is one letter from a helper's is a warning.",
  supersedes: [unknownField],
  checkTags: ({ site, fieldMistakes }) => {
    const known = new Set([...site.renderer.helperNames, ...HELPER_DECLARATIONS.keys()]);
    return (tag, file) => {
      const { kind, name = '', args, hash } = tag;
      const isCall = kind === 'nested' || args.length > 0 || hash.size > 0;
      const isEmpty = fieldMistakes.get(tag)?.some(({ role }) => role === 'name');
      const meant = isEmpty && misspeltHelper(name, known);
      if (meant) {
        const repair = changeTo(file, (tag.node as hbs.AST.BlockStatement).path.loc, meant);
        return {
          message: `There is no helper "${name}".`,
          hint: `Did you mean "${meant}"?`,
          severity: 'warning',
          repair,
        };
      }
      if (!isCall || isPartial(tag) || kind === 'decorator' || known.has(name)) return undefined;
      const hint =
        didYouMean(name, known) ?? 'Use a helper of Ghost, or a field with no arguments.';
      return { message: `There is no helper "${name}".`, hint };
    };
  },
});
