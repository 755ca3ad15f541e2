/** What a partial sees of the place that calls it. */
import type { Program } from '../themes/syntax';
import type { Template } from '../themes/template';
import type { Scope } from './scope';
import { type FieldShape, type Type, UNKNOWN } from './shape';
import { type CallSyntax, literalOf } from './syntax';

/** Neither `../` nor a block parameter reaches out of a partial's file. */
export function startOfFile(scope: Scope, self: Type): Scope {
  return { ...scope, stack: [self], blockParams: new Map() };
}

/** `values` are those of all the arguments, the named ones last. */
export function argumentFields(
  { params, hash }: Pick<CallSyntax, 'params' | 'hash'>,
  values: readonly Type[],
): [string, FieldShape][] {
  return (hash?.pairs ?? []).map(({ key }, index) => [
    key,
    { type: values[params.length + index] ?? UNKNOWN, summary: 'An argument of this partial.' },
  ]);
}

/** `{{#*inline}}` holds for the whole block that it stands in, and for the partials that this calls. */
export function withInlinePartials(program: Program, template: Template, scope: Scope): Scope {
  if (!program.body.some(({ type }) => type === 'DecoratorBlock')) return scope;
  const defined = program.body
    .filter((node): node is hbs.AST.DecoratorBlock => node.type === 'DecoratorBlock')
    .map(
      (node) =>
        [String(literalOf(node.params[0])), { program: node.program, template, scope }] as const,
    );
  return { ...scope, inlinePartials: new Map([...scope.inlinePartials, ...defined]) };
}
