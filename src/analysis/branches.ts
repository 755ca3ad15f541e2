/** Which of a block's two branches can run, as far as the template itself says. */
import { commaList } from '../helpers/shared/resources';
import type { Type, ValueShape } from './shape';

/** Undefined where it depends on the content. */
type Truth = boolean | undefined;

const ALWAYS_KNOWN = ['=', '!='];

export function truthOf(type: Type | undefined): Truth {
  if (type?.length === 0) return false;
  const literal = literalIn(type);
  // `includeZero` may make it true.
  return literal === undefined || literal === 0 ? undefined : !!literal;
}

/** Whether the helper takes its block, and not its `{{else}}`. */
export function conditionOf(
  helper: string,
  args: readonly Type[],
  contexts: readonly string[] | undefined,
): Truth {
  const [first] = args;
  switch (helper) {
    case 'if':
    case 'with':
      return truthOf(first);
    case 'unless':
      return negated(truthOf(first));
    case 'each':
    case 'foreach':
      return first?.length === 0 ? false : undefined;
    case 'match':
      return args.length === 1 ? truthOf(first) : comparison(args);
    case 'is': {
      const names = literalIn(first);
      if (!contexts || typeof names !== 'string') return undefined;
      return commaList(names).some((name) => contexts.includes(name));
    }
    default:
      return undefined;
  }
}

function comparison(args: readonly Type[]): Truth {
  const operator = args.length === 3 ? literalIn(args[1]) : '=';
  const sides = [args[0], args.at(-1)];
  const isKnown = sides.every((side) => side?.length === 0 || literalIn(side) !== undefined);
  if (!isKnown || !ALWAYS_KNOWN.includes(String(operator))) return undefined;
  return (literalIn(sides[0]) === literalIn(sides[1])) === (operator === '=');
}

export function literalIn(type: Type | undefined): ValueShape['literal'] {
  const [shape] = type ?? [];
  return type?.length === 1 && shape && 'literal' in shape ? shape.literal : undefined;
}

function negated(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}
