import { RESOURCES } from '../api/controllers';
import type { HelperDeclaration } from '../helpers/runtime/declaration';
import { literalIn } from './branches';
import { Interner } from './interner';
import { entering, type Scope, selfOf } from './scope';
import {
  type FieldShape,
  type FieldShapes,
  isRecordShape,
  NUMBER,
  record,
  type Shape,
  TEXT,
  type Type,
  unionOf,
  UNKNOWN,
  withFields,
} from './shape';
import { ANY_DATA } from './shapes/any-data';
import { resultsShape, rowShape } from './shapes/queries';
import { PAGINATION, POST, SOCIAL_ACCOUNT } from './shapes/resources';
import { type CallSyntax, isThis, literalOf, optionOf } from './syntax';

export const LIST_OF_TEXT: Type = [{ kind: 'list', item: TEXT }];

/** Works out the scope inside a block or a partial from the scope around it. */
export class ScopeBuilder {
  readonly interner = new Interner();
  private readonly extensions = new Map<Shape, { original: Shape; fields?: FieldShapes }>();

  literal(value: string | number | boolean): Type {
    const kind =
      typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
    return this.interner.once(`literal ${JSON.stringify(value)}`, () => [{ kind, literal: value }]);
  }

  insideHelper(
    { block }: HelperDeclaration,
    call: CallSyntax,
    args: readonly Type[],
    scope: Scope,
  ): Scope {
    const [first = UNKNOWN] = args;
    const outer = this.withVariables(scope, block?.variables);
    switch (block?.scope) {
      case 'same':
        return outer;
      case 'argument':
        return withParams(isThis(call.params[0]) ? outer : entering(outer, first), call, [first]);
      case 'item':
        return withParams(entering(outer, itemsOf(first)), call, [itemsOf(first), NUMBER]);
      case 'results': {
        const [results, rows] = this.queryResults(call, literalIn(first));
        return withParams(entering(outer, results), call, [rows, [PAGINATION]]);
      }
      case 'post':
        return entering(outer, [POST]);
      case 'social-account':
        return entering(outer, [SOCIAL_ACCOUNT]);
      case 'list-of-text':
        return withParams(entering(outer, LIST_OF_TEXT), call, [LIST_OF_TEXT]);
      default:
        return this.insideUnknown(call, scope);
    }
  }

  /** `{{#post}}` enters a record and loops over a list. For `true`, the scope stays as it is. */
  insideField(
    type: Type,
    call: CallSyntax,
    scope: Scope,
    loop: HelperDeclaration | undefined,
  ): Scope {
    if (type.every(({ kind }) => kind === 'boolean')) return scope;
    const self = unionOf(
      type.map((shape) =>
        shape.kind === 'list' ? shape.item : shape.kind === 'boolean' ? selfOf(scope) : [shape],
      ),
    );
    const mayLoop = type.some(({ kind }) => kind === 'list' || kind === 'unknown');
    const outer = mayLoop ? this.withVariables(scope, loop?.block?.variables) : scope;
    return withParams(entering(outer, self), call, [self, NUMBER]);
  }

  /** Nobody can say what a plugin's block has in scope, nor how many levels it adds. */
  insideUnknown(call: Pick<CallSyntax, 'program'>, scope: Scope): Scope {
    return withParams({ ...scope, stack: [UNKNOWN], contexts: undefined }, call, []);
  }

  /** For a branch that no known page takes: any data may be there when one does. */
  widened(scope: Scope): Scope {
    const stack = scope.stack.map((type) => unionOf([type, [ANY_DATA]]));
    return { ...scope, stack, contexts: undefined };
  }

  withVariables(scope: Scope, summaries: Readonly<Record<string, string>> | undefined): Scope {
    if (!summaries) return scope;
    const fields = this.interner.once(`variables ${this.interner.idOf(summaries)}`, () => {
      const entries = Object.entries(summaries);
      return new Map(
        entries.map(([name, summary]) => [name.replace(/^@/, ''), { type: TEXT, summary }]),
      );
    });
    return this.withVariableFields(scope, fields);
  }

  withVariableFields(scope: Scope, added: FieldShapes | undefined): Scope {
    const { variables } = scope;
    if (!added || [...added].every(([name, field]) => variables.get(name) === field)) return scope;
    const key = `merged ${this.interner.idOf(variables)} ${this.interner.idOf(added)}`;
    return {
      ...scope,
      variables: this.interner.once(key, () => new Map([...variables, ...added])),
    };
  }

  /** A copy of the data with more fields, as a partial gets with `name=value`. */
  extended(type: Type, added: readonly (readonly [string, FieldShape])[]): Type {
    if (added.length === 0) return type;
    return type.length > 0 ? type.map((shape) => this.extendedShape(shape, added)) : UNKNOWN;
  }

  /** Keyed by the original shape and all that has been added since, so that a recursion comes to rest. */
  private extendedShape(shape: Shape, added: readonly (readonly [string, FieldShape])[]): Shape {
    if (shape.kind === 'unknown') return shape;
    const { original, fields: earlier = [] } = this.extensions.get(shape) ?? { original: shape };
    const fields = new Map([...earlier, ...added]);
    const names = [...fields].map(([name, { type }]) => `${name}=${this.interner.keyOf(type)}`);
    return this.interner.once(`extended ${this.interner.idOf(original)} ${names.sort()}`, () => {
      const base = isRecordShape(original) ? original : record("the partial's arguments", {});
      const extended = withFields(base, fields);
      this.extensions.set(extended, { original, fields });
      return extended;
    });
  }

  private queryResults(call: CallSyntax, name: unknown): [results: Type, rows: Type] {
    // `{{#collection}}` takes any name, and gives posts.
    const isCollection = (call.path as hbs.AST.PathExpression).original === 'collection';
    const resource = isCollection ? 'posts' : RESOURCES.find((each) => each === name);
    if (!resource) return [UNKNOWN, UNKNOWN];
    const [include, fields, formats] = ['include', 'fields', 'formats'].map((option) => {
      const given = optionOf(call, option);
      return given && (literalOf(given)?.toString() ?? true);
    });
    return this.interner.once(JSON.stringify([resource, include, fields, formats]), () => {
      const results = resultsShape(resource, rowShape(resource, { include, fields, formats }));
      return [[results], results.fields.get(resource)?.type ?? UNKNOWN];
    });
  }
}

/** A loop over a record meets its values, which may be anything. */
function itemsOf(type: Type): Type {
  return unionOf(type.map((shape) => (shape.kind === 'list' ? shape.item : UNKNOWN)));
}

function withParams(
  scope: Scope,
  { program }: Pick<CallSyntax, 'program'>,
  types: readonly Type[],
): Scope {
  if (!program?.blockParams?.length) return scope;
  const added = program.blockParams.map(
    (name, index) =>
      [name, { type: types[index] ?? UNKNOWN, summary: 'A block parameter.' }] as const,
  );
  return { ...scope, blockParams: new Map([...scope.blockParams, ...added]) };
}
