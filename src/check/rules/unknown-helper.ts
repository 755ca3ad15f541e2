import { didYouMean } from '../../diagnostics/nearest';
import { HELPER_DECLARATIONS } from '../../helpers/all';
import { defineRule } from '../rule';
import { isPartial } from '../tags';

export const unknownHelper = defineRule({
  code: 'unknown-helper',
  severity: 'error',
  description:
    "A call to a helper that does not exist. A bare name that is one letter from a helper's is a warning.",
  checkTags: ({ site }) => {
    const known = new Set([...site.renderer.helperNames, ...HELPER_DECLARATIONS.keys()]);
    return (tag) => {
      const { kind, name = '', args, hash } = tag;
      const isCall = kind === 'nested' || args.length > 0 || hash.size > 0;
      if (!isCall || isPartial(tag) || kind === 'decorator' || known.has(name)) return undefined;
      const hint =
        didYouMean(name, known) ?? 'Use a helper of Ghost, or a field with no arguments.';
      return { message: `There is no helper "${name}".`, hint };
    };
  },
});
