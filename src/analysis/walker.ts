import { HELPER_DECLARATIONS } from '../helpers/all';
import type { HelperDeclaration } from '../helpers/runtime/declaration';
import { commaList } from '../helpers/shared/resources';
import type { Program } from '../themes/syntax';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import { conditionOf, literalIn, truthOf } from './branches';
import { argumentFields, startOfFile, withInlinePartials } from './partial-scopes';
import { type Output, Readings } from './readings';
import { type Closure, entering, isBlockParam, resolvePath, type Scope, selfOf } from './scope';
import { LIST_OF_TEXT, ScopeBuilder } from './scope-builder';
import { type FieldShape, record, TEXT, type Type, UNDEFINED, UNKNOWN } from './shape';
import { PARTIAL_DATA } from './shapes/partials';
import {
  argumentsOf,
  asPath,
  calleeOf,
  callsIn,
  type CallSyntax,
  type Expression,
  literalOf,
  optionOf,
  type PartialSyntax,
  simpleName,
} from './syntax';

/** A tag or subexpression, with the scope of each way of reaching it. */
export interface ScopedTag {
  readonly template: Template;
  readonly node: CallSyntax | PartialSyntax;
  /** What it starts with. */
  readonly callee: HelperDeclaration | 'field' | 'partial' | 'unknown-helper';
  readonly scopes: Scope[];
}

/** A tag with no block and no partial does the same in every scope, so it is read only once. */
interface PlainTag {
  /** The tag, and its subexpressions. */
  readonly tags: readonly ScopedTag[];
  readonly output: readonly string[];
}

const MAX_PARTIAL_DEPTH = 100;
const NOTHING_ELSE: Type = [record('the data of this partial', {})];

/** Follows blocks and partials as rendering would, with shapes in place of values. */
export class Walker {
  readonly tags = new Map<hbs.AST.Node, ScopedTag>();
  /** The scopes inside each file, block and `{{else}}`. */
  readonly programs = new Map<Program, Scope[]>();
  /** The scopes with which each file is entered, even one that cannot be parsed. */
  readonly entries = new Map<Template, Scope[]>();
  readonly builder = new ScopeBuilder();
  /** Branches that were passed over, each with the scope around it. */
  private readonly skipped: Closure[] = [];
  private readonly plainTags = new Map<hbs.AST.Node, PlainTag>();
  private readonly readings = new Readings(this.builder.interner);
  private depth = 0;

  constructor(
    private readonly theme: Theme,
    private readonly pluginHelpers: ReadonlySet<string>,
  ) {}

  /** Reads a file or an inline partial, unless it has been read with an equal scope. */
  private walkOnce({ program, template, scope }: Closure): Output {
    const isTooMany = this.readings.hasTooMany(program) || this.depth >= MAX_PARTIAL_DEPTH;
    const { output, isNew } = this.readings.outputFor(program, isTooMany ? undefined : scope);
    if (!isNew) return output;
    this.depth++;
    this.walk(
      { program, template, scope: isTooMany ? this.builder.insideUnknown({}, scope) : scope },
      output,
    );
    this.depth--;
    return output;
  }

  walkFile(template: Template, scope: Scope): Output {
    append(this.entries, template, scope);
    const output = template.loadError()
      ? new Set('*')
      : this.walkOnce({ program: template.program(), template, scope });
    return output.add(`>${template.name}`);
  }

  /** Reads the branches that no scope has taken so far. */
  walkSkipped(): void {
    for (let next = this.skipped.pop(); next; next = this.skipped.pop()) {
      if (this.programs.has(next.program)) continue;
      this.walkOnce({ ...next, scope: this.builder.widened(next.scope) });
    }
  }

  private walk({ program, template, scope: outer }: Closure, output: Output): void {
    const scope = withInlinePartials(program, template, outer);
    append(this.programs, program, scope);
    for (const node of program.body) {
      if (node.type === 'MustacheStatement') {
        this.inlineCall(node as CallSyntax, template, scope, output);
      } else if (node.type === 'BlockStatement') {
        this.call(node as CallSyntax, template, scope, output);
      } else if (node.type === 'PartialStatement' || node.type === 'PartialBlockStatement') {
        this.partial(node as unknown as PartialSyntax, template, scope, output);
      } else if (node.type === 'DecoratorBlock') {
        this.skipped.push({ program: (node as hbs.AST.DecoratorBlock).program, template, scope });
      }
    }
  }

  private inlineCall(node: CallSyntax, template: Template, scope: Scope, output: Output): void {
    const known = this.plainTags.get(node);
    if (known) {
      for (const { scopes } of known.tags) scopes.push(scope);
      for (const name of known.output) output.add(name);
      return;
    }
    const own: Output = new Set();
    this.call(node, template, scope, own);
    for (const name of own) output.add(name);
    const tags = callsIn(node).flatMap((each) => this.tags.get(each) ?? []);
    const hasPartial = tags.some(({ callee }) => typeof callee === 'object' && callee.partial);
    if (!hasPartial) this.plainTags.set(node, { tags, output: [...own] });
  }

  private typeOf(node: Expression, template: Template, scope: Scope, output: Output): Type {
    const path = asPath(node);
    if (path) {
      output.add(`.${path.parts.at(-1)}`);
      return resolvePath(path, scope).type;
    }
    if (node.type === 'SubExpression')
      return this.call(node as CallSyntax, template, scope, output);
    const literal = literalOf(node);
    return literal === undefined ? UNDEFINED : this.builder.literal(literal);
  }

  /** Gives the type of the result. */
  private call(node: CallSyntax, template: Template, scope: Scope, output: Output): Type {
    const callee = this.calleeIn(node, scope);
    this.note(node, { template, callee }, scope);
    const values = argumentsOf(node).map((each) => this.typeOf(each, template, scope, output));
    const args = values.slice(0, node.params.length);
    const branch = (program: Program | undefined, isTaken: boolean, inner: Scope): void => {
      if (!program) return;
      if (isTaken) this.walk({ program, template, scope: inner }, output);
      else if (!this.programs.has(program)) this.skipped.push({ program, template, scope: inner });
    };

    if (callee === 'unknown-helper') {
      output.add('*');
      for (const program of [node.program, node.inverse])
        branch(program, true, this.builder.insideUnknown(node, scope));
      return UNKNOWN;
    }
    if (callee === 'field') {
      const type = this.typeOf(calleeOf(node), template, scope, output);
      if (node.program) {
        const inner = this.builder.insideField(type, node, scope, HELPER_DECLARATIONS.get('each'));
        branch(node.program, truthOf(type) !== false, inner);
      }
      branch(node.inverse, true, scope);
      return type;
    }

    const isShortened = optionOf(node, 'words') ?? optionOf(node, 'characters');
    if (!isShortened) output.add(callee.name);
    if (callee.name === 'is') {
      for (const name of commaList(String(literalIn(args[0])))) output.add(`?${name}`);
    }
    const holds = conditionOf(callee.name, args, scope.contexts);
    if (node.program)
      branch(node.program, holds !== false, this.builder.insideHelper(callee, node, args, scope));
    if (node.inverse) {
      const inner = this.builder.withVariables(scope, callee.block?.elseVariables);
      branch(node.inverse, holds !== true, inner);
    }
    if (callee.partial) this.helpersPartial(callee, argumentFields(node, values), scope, output);
    if (callee.name === 'lookup') return UNKNOWN;
    return callee.block?.scope === 'list-of-text' ? LIST_OF_TEXT : TEXT;
  }

  private calleeIn(node: CallSyntax, scope: Scope): Exclude<ScopedTag['callee'], 'partial'> {
    const known = this.tags.get(node)?.callee;
    if (known && known !== 'partial') return known;
    const path = calleeOf(node);
    const name = simpleName(path);
    if (isBlockParam(path, scope)) return 'field';
    if (name && this.pluginHelpers.has(name)) return 'unknown-helper';
    const isCall = node.type === 'SubExpression' || argumentsOf(node).length > 0;
    return HELPER_DECLARATIONS.get(name ?? '') ?? (isCall ? 'unknown-helper' : 'field');
  }

  private helpersPartial(
    helper: HelperDeclaration,
    options: [string, FieldShape][],
    scope: Scope,
    output: Output,
  ): void {
    const template = this.theme.files.get(`partials/${helper.partial}`);
    const data = PARTIAL_DATA.get(helper.partial ?? '');
    if (!template || !data) return;
    const passed = helper.otherOptions ? options : [];
    const self = this.builder.extended(data.keepsScope ? selfOf(scope) : NOTHING_ELSE, [
      ...data.fields,
      ...passed,
    ]);
    const inner = this.builder.withVariableFields(startOfFile(scope, self), data.variables);
    for (const each of this.walkFile(template, inner)) output.add(each);
  }

  private partial(node: PartialSyntax, template: Template, scope: Scope, output: Output): void {
    this.note(node, { template, callee: 'partial' }, scope);
    const values = argumentsOf(node).map((each) => this.typeOf(each, template, scope, output));
    const given = node.params.length > 0 ? (values[0] ?? UNKNOWN) : selfOf(scope);
    const self = this.builder.extended(given, argumentFields(node, values));
    const block = node.program && { program: node.program, template, scope };
    const inner = block
      ? { ...withInlinePartials(block.program, template, scope), partialBlock: block }
      : scope;

    const names = this.partialNames(node, template, scope, output);
    const outputs = names.flatMap((name) => {
      const closure =
        name === '@partial-block' ? scope.partialBlock : inner.inlinePartials.get(name);
      if (closure)
        return this.walkClosure(closure, self, name === '@partial-block' ? scope : inner);
      const file = this.theme.files.get(`partials/${name}`);
      return file ? this.walkFile(file, startOfFile(inner, self)) : [];
    });
    // The block is rendered in place of a partial that is missing.
    if (block && (outputs.length === 0 || node.name.type === 'SubExpression'))
      outputs.push(this.walkClosure(block, self, scope));
    else if (block) this.skipped.push(block);
    else if (outputs.length === 0) output.add('*');
    for (const each of outputs) for (const name of each) output.add(name);
  }

  /** It keeps the `../` and the block parameters of where it was written, and takes its caller's `@` values. */
  private walkClosure(closure: Closure, self: Type, { variables, inlinePartials }: Scope): Output {
    const written = closure.scope;
    const around = self === selfOf(written) ? written : entering(written, self);
    return this.walkOnce({ ...closure, scope: { ...around, variables, inlinePartials } });
  }

  /** For `(concat "icons/" name)`, every partial that begins so. */
  private partialNames(
    { name }: PartialSyntax,
    template: Template,
    scope: Scope,
    output: Output,
  ): string[] {
    if (name.type !== 'SubExpression') return [String((name as hbs.AST.PathExpression).original)];
    const call = name as CallSyntax;
    this.call(call, template, scope, output);
    const start =
      calleeOf(call).original === 'concat' &&
      literalIn(this.typeOf(call.params[0] ?? name, template, scope, output));
    if (!start) output.add('*');
    return start
      ? [...this.theme.partials.keys()].filter((each) => each.startsWith(String(start)))
      : [];
  }

  private note(
    node: ScopedTag['node'],
    tag: Pick<ScopedTag, 'template' | 'callee'>,
    scope: Scope,
  ): void {
    const known = this.tags.get(node);
    if (known) known.scopes.push(scope);
    else this.tags.set(node, { ...tag, node, scopes: [scope] });
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
