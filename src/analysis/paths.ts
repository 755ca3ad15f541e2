import type { PathNode } from './scope';
import { argumentsOf, asPath, calleeOf, type CallSyntax, literalOf, optionOf } from './syntax';
import type { ScopedTag } from './walker';

/** A path that a tag reads. */
export interface PathUse {
  readonly path: PathNode;
  /** The tag's own name, an argument, or a `{{path}}` in the text of a filter. */
  readonly role: 'name' | 'argument' | 'filter';
  /** For a filter, that of its whole text. */
  readonly loc: hbs.AST.SourceLocation;
}

/** Ghost fills these two in by a rule of its own. */
const FILTER_ALIASES = ['post.tags', 'post.author'];

export function pathsRead({ node, callee }: ScopedTag): PathUse[] {
  const name = callee === 'field' ? [calleeOf(node as CallSyntax)] : [];
  const filters = Object.entries((typeof callee === 'object' && callee.options) || {})
    .filter(([, { refersTo }]) => refersTo === 'filter')
    .flatMap(([option]) => optionOf(node, option) ?? []);
  return [
    ...name.map((path): PathUse => ({ path, role: 'name', loc: path.loc })),
    ...argumentsOf(node)
      .flatMap((each) => asPath(each) ?? [])
      .map((path): PathUse => ({ path, role: 'argument', loc: path.loc })),
    ...filters.flatMap((filter) =>
      pathsInFilter(String(literalOf(filter) ?? '')).map((path): PathUse => ({
        path,
        role: 'filter',
        loc: filter.loc,
      })),
    ),
  ];
}

/** One that a filter cannot read at all is reported when the query runs. */
function pathsInFilter(filter: string): PathNode[] {
  return Array.from(
    filter.matchAll(/\{\{(@?\w+(?:\.\w+|\.?\[(?:\*|\d+)\])*)\}\}/g),
    ([, original = '']) => original,
  )
    .filter((original) => !FILTER_ALIASES.includes(original))
    .map((original) => ({
      original,
      data: original.startsWith('@'),
      depth: 0,
      parts: original.replaceAll('*', '0').match(/\w+/g) ?? [],
    }));
}
