/** Handlebars' syntax tree, in the few shapes that the analysis tells apart. */
import type { PathNode } from './scope';

export type Expression = hbs.AST.Expression;

/** `{{name …}}`, `{{#name …}}` or `(name …)`. */
export interface CallSyntax extends hbs.AST.Node {
  readonly path: Expression;
  readonly params: readonly Expression[];
  readonly hash?: hbs.AST.Hash;
  readonly escaped?: boolean;
  readonly program?: hbs.AST.Program;
  readonly inverse?: hbs.AST.Program;
}

export interface PartialSyntax extends Omit<CallSyntax, 'path'> {
  readonly name: Expression;
}

export function asPath(node: Expression | undefined): (PathNode & hbs.AST.Node) | undefined {
  return node?.type === 'PathExpression' ? (node as hbs.AST.PathExpression) : undefined;
}

/** What a tag starts with. Handlebars reads `{{"name"}}` as `{{name}}`. */
export function calleeOf({ path }: CallSyntax): PathNode & hbs.AST.Node {
  const name = String((path as hbs.AST.StringLiteral).original);
  return asPath(path) ?? { ...path, data: false, depth: 0, parts: [name], original: name };
}

/** Only a name alone can be a helper's: `this.title` and `./title` are fields. */
export function simpleName({ data, parts, original }: PathNode): string | undefined {
  return !data && parts.length === 1 && !/^(\.|this\b)/.test(original) ? parts[0] : undefined;
}

export function literalOf(node: Expression | undefined): string | number | boolean | undefined {
  const isLiteral = node && /^(String|Number|Boolean)Literal$/.test(node.type);
  return isLiteral ? (node as hbs.AST.StringLiteral).value : undefined;
}

export function optionOf({ hash }: Pick<CallSyntax, 'hash'>, name: string): Expression | undefined {
  return hash?.pairs.findLast(({ key }) => key === name)?.value;
}

export function isThis(node: Expression | undefined): boolean {
  const path = asPath(node);
  return !!path && !path.data && path.depth === 0 && path.parts.length === 0;
}

export function argumentsOf({
  params,
  hash,
}: Pick<CallSyntax, 'params' | 'hash'>): readonly Expression[] {
  return hash ? params.concat(hash.pairs.map(({ value }) => value)) : params;
}

/** The call and its subexpressions. */
export function callsIn(node: CallSyntax): CallSyntax[] {
  const nested = argumentsOf(node).filter(({ type }) => type === 'SubExpression');
  return [node, ...nested.flatMap((each) => callsIn(each as CallSyntax))];
}
