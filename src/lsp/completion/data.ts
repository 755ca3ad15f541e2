import { CompletionItemKind as Kind } from 'vscode-languageserver';
import { resolvePath, type Scope, selfOf } from '../../analysis/scope';
import {
  type FieldShapes,
  fieldOfShape,
  isRecordShape,
  unionOf,
  visibleFields,
} from '../../analysis/shape';
import { HELPER_DECLARATIONS } from '../../helpers/all';
import type { HelperDeclaration } from '../../helpers/runtime/declaration';
import { describeField, describeHelper, describeType } from '../descriptions';
import { parsePath } from '../text/paths';
import { ending, type Suggestion, type Suggestions } from './suggestion';

/** What can follow in a path of which `before` has been typed. */
export function completePath(before: string, scopes: readonly Scope[]): Suggestions {
  const typed = ending(before, /[^./]*$/);
  const parent = before.slice(0, before.length - typed.length);
  if (parent) {
    const path = parsePath(parent);
    const type = unionOf(scopes.map((scope) => resolvePath(path, scope).type));
    return { typed, items: fieldItems(visibleFields(type)) };
  }
  const merged = (key: 'variables' | 'blockParams'): FieldShapes =>
    new Map([...new Set(scopes.map((scope) => scope[key]))].flatMap((fields) => [...fields]));
  const variables = fieldItems(merged('variables'), '@');
  if (typed.startsWith('@')) return { typed, items: variables };
  const own = new Map([...visibleFields(unionOf(scopes.map(selfOf))), ...merged('blockParams')]);
  return { typed, items: [...fieldItems(own), ...variables] };
}

/** Without those that would find nothing to print here. */
export function helperItems(scopes: readonly Scope[], isBlock: boolean): Suggestion[] {
  const self = unionOf(scopes.map(selfOf));
  const mayHave = (name: string): boolean =>
    self.some((shape) => fieldOfShape(shape, name) ?? (isRecordShape(shape) && shape.isOpen));
  const fits = ({ block, needs }: HelperDeclaration): boolean =>
    (isBlock ? !!block : !block || !!block.isOptional) && (needs?.some(mayHave) ?? true);
  return [...HELPER_DECLARATIONS.values()].filter(fits).map((helper) => ({
    label: helper.name,
    kind: Kind.Function,
    detail: 'helper',
    documentation: describeHelper(helper),
  }));
}

export function fieldItems(fields: FieldShapes, prefix = ''): Suggestion[] {
  return [...fields]
    .filter(([, { isHidden }]) => !isHidden)
    .map(([name, field]) => ({
      label: prefix + name,
      text: prefix + (/^[\w$-]+$/.test(name) ? name : `[${name}]`),
      kind: prefix ? Kind.Variable : Kind.Field,
      detail: describeType(field.type),
      documentation: describeField(field),
    }));
}
