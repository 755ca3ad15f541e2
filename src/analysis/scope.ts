import type { Template } from '../themes/template';
import {
  type FieldShape,
  type FieldShapes,
  fieldOfShape,
  isRecordShape,
  type Type,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from './shape';

export type PathNode = Pick<hbs.AST.PathExpression, 'data' | 'depth' | 'parts' | 'original'>;

/** What a tag can read, on one way of reaching it. */
export interface Scope {
  /** `this`, then `../`, and so on outwards. It ends at the top of the file. */
  readonly stack: readonly Type[];
  /** The `@` values, `root` among them. */
  readonly variables: FieldShapes;
  /** The names from `as |…|`. */
  readonly blockParams: FieldShapes;
  /** Undefined where no known page reaches the tag, so that it may have any contexts. */
  readonly contexts: readonly string[] | undefined;
  readonly inlinePartials: ReadonlyMap<string, Closure>;
  /** What `{{> @partial-block}}` renders. */
  readonly partialBlock?: Closure;
}

/** A block that is rendered elsewhere, with what it saw where it was written. */
export interface Closure {
  readonly program: hbs.AST.Program;
  readonly template: Template;
  readonly scope: Scope;
}

/** Where a path ends in one scope. */
export interface Resolution {
  readonly type: Type;
  /** Of the last step, if the path has one and all were found. */
  readonly field?: FieldShape;
  /** The step that was not found, and what it was looked for in. */
  readonly miss?: { readonly step: number; readonly parent: Type };
}

export function selfOf({ stack }: Scope): Type {
  return stack[0] ?? UNKNOWN;
}

/** The scope inside a block that has data of its own, from where `../` leads back. */
export function entering(scope: Scope, self: Type): Scope {
  return { ...scope, stack: [self, ...scope.stack] };
}

export function isBlockParam(path: PathNode, { blockParams }: Scope): boolean {
  return blockParams.has(path.parts[0] ?? '') && !path.data && !/^(\.|this\b)/.test(path.original);
}

export function resolvePath(path: PathNode, scope: Scope): Resolution {
  const { data, depth, parts } = path;
  // `@../index` reads an outer loop, of which no record is kept.
  if (data && depth > 0) return { type: UNKNOWN };
  if (data) return follow([{ kind: 'record', label: '@', fields: scope.variables }], parts);
  if (isBlockParam(path, scope)) {
    return follow(
      [{ kind: 'record', label: 'the block parameters', fields: scope.blockParams }],
      parts,
    );
  }
  const start = scope.stack[depth];
  if (start) return follow(start, parts);
  return scope.contexts
    ? { type: UNDEFINED, miss: { step: 0, parent: UNDEFINED } }
    : { type: UNKNOWN };
}

function follow(start: Type, parts: readonly string[]): Resolution {
  let type = start;
  let field: FieldShape | undefined;
  for (const [step, name] of parts.entries()) {
    // What made it undefined has been reported where that happened.
    if (type.length === 0) return { type };
    const found = type.map((shape) => fieldOfShape(shape, name)).filter((each) => !!each);
    if (found.length === 0) {
      const isOpen = type.some((shape) => isRecordShape(shape) && shape.isOpen);
      return { type: isOpen ? UNKNOWN : UNDEFINED, miss: { step, parent: type } };
    }
    [field] = found;
    type = unionOf(found.map((each) => each.type));
  }
  return { type, field };
}
