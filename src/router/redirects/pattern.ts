export interface Pattern {
  readonly expression: RegExp;
  /** On a path up to this long, even the worst case is quick. Below 1 when there is no bound. */
  readonly safeLength: number;
  /** Runs of text, in lower case, that every matching path contains. */
  readonly literals: readonly string[];
}

/** A part of an expression can match a text of length n in at most `factor` × n^`degree` ways. */
interface Ways {
  readonly factor: number;
  readonly degree: number;
}

interface Group {
  /** Of the alternatives before the last `|`. */
  earlier?: Ways;
  current: Ways;
}

const ONE_WAY: Ways = { factor: 1, degree: 0 };
const MAX_STEPS = 2_000_000;
const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|k<\w+>|\d+|[^])`;
const CLASS = String.raw`\[(?:\\[^]|[^\]\\])*\]`;
const QUANTIFIER = String.raw`[*+?]|\{\d+,?\d*\}`;
// The "?" that opens a special group is taken for a quantifier of "(", and so passed over.
const ATOM = new RegExp(String.raw`(${ESCAPE}|${CLASS}|[^])(?:(${QUANTIFIER})\??)?`, 'g');

/** Throws a SyntaxError. A pattern is tied to the end of the path, but not to its start. */
export function compilePattern(from: string): Pattern {
  const ignoresCase = from.startsWith('/') && from.endsWith('/i');
  const body = (ignoresCase ? from.slice(1, -2) : from).replace(/\/$/, '');
  const source = body.endsWith('$') ? body : `${body}/?$`;
  return { expression: new RegExp(source, ignoresCase ? 'i' : ''), ...analyse(source) };
}

/** Errs on the slow side: an overestimate only means that the match runs under a time limit. */
function analyse(source: string): Omit<Pattern, 'expression'> {
  const outer: Group[] = [];
  let group: Group = { current: ONE_WAY };
  let steps = source.length;
  let literals = '';

  for (const [, atom = '', quantifier] of source.matchAll(ATOM)) {
    const isText = !quantifier && outer.length === 0 && /^(?:[\w/%=,@~-]|\\[./-])$/.test(atom);
    literals += isText ? atom.slice(-1).toLowerCase() : ' ';
    if (atom === '(') {
      outer.push(group);
      group = { current: ONE_WAY };
    } else if (atom === '|') {
      group = { earlier: waysOf(group), current: ONE_WAY };
    } else if (atom === ')') {
      const inner = waysOf(group);
      const factor = !quantifier ? inner.factor : quantifier === '?' ? inner.factor + 1 : Infinity;
      group = outer.pop() ?? group;
      group.current = followedBy(group.current, { factor, degree: inner.degree });
    } else {
      const isReference = /^\\[1-9k]/.test(atom);
      if (isReference) group.current = followedBy(group.current, { factor: 1, degree: 1 });
      if (quantifier) group.current = followedBy(group.current, repeats(quantifier));
      steps += Number(/\d+/.exec(quantifier ?? '')?.[0] ?? 0);
    }
  }

  const { factor, degree } = waysOf(group);
  const isAnchored = source.startsWith('^') && !group.earlier;
  const power = Math.max(1, degree + (isAnchored ? 0 : 1));
  return {
    safeLength: (MAX_STEPS / (factor * steps)) ** (1 / power) - 1,
    literals: group.earlier ? [] : literals.split(' ').filter(Boolean),
  };
}

function repeats(quantifier: string): Ways {
  if (quantifier === '?') return { factor: 2, degree: 0 };
  const [, min, max = min] = /^\{(\d+)(?:,(\d+))?\}$/.exec(quantifier) ?? [];
  if (min === undefined) return { factor: 1, degree: 1 };
  return { factor: Number(max) - Number(min) + 1 || Infinity, degree: 0 };
}

function followedBy(first: Ways, second: Ways): Ways {
  return { factor: first.factor * second.factor, degree: first.degree + second.degree };
}

function waysOf({ earlier, current }: Group): Ways {
  if (!earlier) return current;
  return {
    factor: earlier.factor + current.factor,
    degree: Math.max(earlier.degree, current.degree),
  };
}
