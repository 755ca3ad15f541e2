import Handlebars from 'handlebars';
import { type Code, Compiler, type Environment, JavaScriptCompiler } from './handlebars-internals';
import { SITE_FRAGMENT } from './hooks';

/** The generated code for a helper's operands, where they are literals. */
interface Operands {
  readonly lastArgument: unknown;
  readonly blocks: readonly unknown[];
  readonly hash: unknown;
}

/** A tag's position in its file. */
export interface TagLocation {
  readonly source: string;
  readonly start: { readonly line: number; readonly column: number };
}

/** Keeps each block's tree, for `options.wrap`. */
class BlockCompiler extends Compiler {
  /** What Handlebars compiles inner blocks with. */
  override compiler = BlockCompiler;
  tree?: hbs.AST.Program;

  override compile(tree: hbs.AST.Program, options: object): unknown {
    this.tree = tree;
    return super.compile(tree, options);
  }
}

/** Runs `options.rewrite` after white space is stripped, so that added blocks do not affect that. */
export class RewritingCompiler extends BlockCompiler {
  override compile(
    tree: hbs.AST.Program,
    options: { rewrite?(tree: hbs.AST.Program): hbs.AST.Program },
  ): unknown {
    const withOurs = Object.assign(options, { knownHelpers: { [SITE_FRAGMENT]: true } });
    return super.compile(options.rewrite?.(tree) ?? tree, withOurs);
  }
}

/** Template data is plain, so these are the only names that could reach past a value's own fields. */
const INHERITED = new Set(
  [Object, Array, String, Number, Function, Handlebars.SafeString]
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((name) => name !== 'name' && name !== 'length'),
);

/** Code that has nothing but literals in it. */
const CONSTANT = /^(?:"(?:[^"\\]|\\.)*"|true|false|[\d.,:{}-])*$/;
const HANDLEBARS_HOOKS = ['helperMissing', 'blockHelperMissing'];
const NO_OPTIONS = '{}';
/** What a helper gets as `this`. */
const SELF = '(depth0 ?? container.nullContext)';

/** Generates templates that print what Handlebars' own do, with less work. Needs the option `hooks`. */
export class DirectCallCompiler extends JavaScriptCompiler {
  /** What Handlebars compiles inner blocks with. */
  override compiler = DirectCallCompiler;
  /** The blocks that a condition may call directly, by the code that stands for each. */
  private readonly plainBlocks = new Map<unknown, number>();
  /** Code for the values that are made once, and then named `constant0` and so on. */
  private readonly constants: string[] = [];

  /** Handlebars compiles equal blocks once, so an error in one would be reported in the first. */
  matchExistingProgram(): undefined {
    return undefined;
  }

  /** V8 can optimise a direct property read; Handlebars' guarded lookup is slower. */
  override nameLookup(parent: Code, name: string, type: string): Code {
    const isDirect = type === 'helper' || (type !== 'decorator' && !INHERITED.has(name));
    return isDirect
      ? [parent, `[${this.quotedString(name)}]`]
      : super.nameLookup(parent, name, type);
  }

  /** Gives a helper's options the place of its tag, in the form that `tagLocation` reads. */
  override objectLiteral(fields: Record<string, Code>): Code {
    const isOptions =
      typeof fields.loc === 'string' && fields.loc.startsWith('{') && 'data' in fields;
    // Only a decorator's options have `args`.
    if (!isOptions || 'args' in fields) return super.objectLiteral(fields);
    return super.objectLiteral({ ...fields, loc: this.location() });
  }

  /** Handlebars' wrapper is there for `../` and for inline partials. Other blocks do not need it. */
  override programExpression(child: number): string {
    const { index, blockParams } = this.environment.children[child] as Environment;
    if (this.useDepths) return super.programExpression(child);
    const call = this.blockCall(index, 'scope', 'given?.data || data', 'given?.blockParams');
    const code = `(scope, given) => ${call}`;
    if (blockParams === 0) this.plainBlocks.set(code, index);
    return code;
  }

  override invokeKnownHelper(argumentCount: number, name: string): void {
    const operands = this.pendingOperands();
    if (argumentCount === 1 && this.isPlainCondition(name, operands)) {
      return this.writeCondition(name === 'unless');
    }
    if (this.isDirect(name)) this.writeCall(argumentCount, name);
    else super.invokeKnownHelper(argumentCount, name);
    if (name !== SITE_FRAGMENT) return;
    this.push([`(hooks.siteFragments[${Number(operands.lastArgument)}] ?? `, this.popStack(), ')']);
  }

  /** A name with arguments. The field of that name is on the stack, but a helper takes priority. */
  override invokeHelper(argumentCount: number, name: string, isSimple: boolean): void {
    const field = this.popStack();
    if (isSimple && this.isDirect(name)) return this.writeCall(argumentCount, name);
    // Handlebars would try to call text, and fail without a line number.
    this.push(['container.hooks.callable(', field, ')']);
    super.invokeHelper(argumentCount, name, isSimple);
  }

  /** A name without arguments. */
  override invokeAmbiguous(name: string, isBlock: boolean): void {
    if (isBlock || !this.isDirect(name)) return super.invokeAmbiguous(name, isBlock);
    this.popStack();
    this.emptyHash();
    this.writeCall(0, name);
  }

  /** Lets the code call its blocks and helpers directly, bypassing Handlebars' runtime. */
  override createFunctionContext(): unknown {
    const constants = this.constants.map((code, at) => `var constant${at} = ${code};\n`).join('');
    const source = `${constants}return (${String(super.createFunctionContext(false))});`;
    const { hooks, wrap } = this.options;
    const render = new Function('blocks', 'hooks', source)(this.context.programs, hooks);
    return wrap ? wrap(this.environment.tree, render) : render;
  }

  /** A decorator's arguments go into a function that Handlebars generates, which lacks our constants. */
  private isDirect(name: string): boolean {
    const isCallable = this.options.hooks.helpers.has(name) && !HANDLEBARS_HOOKS.includes(name);
    return isCallable && !this.environment.useDecorators;
  }

  private writeCall(argumentCount: number, name: string): void {
    const args: Code[] = [];
    const { hash, fn, inverse } = this.setupParams(name, argumentCount, args);
    const quoted = this.quotedString(name);
    const list = args.flatMap((each, at) => (at > 0 ? [',', each] : [each]));
    this.push([
      `${this.constant(`hooks.helpers.get(${quoted})`)}(`,
      `${this.constant(`{ name: ${quoted}, loc: ${this.location()} }`)}, ${SELF}, `,
      CONSTANT.test(list.join('')) ? this.constant(`[${list.join('')}]`) : ['[', list, ']'],
      ', ',
      CONSTANT.test(String(hash)) ? this.constant(String(hash)) : hash,
      fn ? `, data, ${String(fn)}, ${String(inverse)})` : ', data)',
    ]);
  }

  private constant(code: string): string {
    const known = this.constants.indexOf(code);
    return `constant${known < 0 ? this.constants.push(code) - 1 : known}`;
  }

  private location(): string {
    const at = this.source.currentLocation;
    return at ? this.quotedString(`${at.start.line}:${at.start.column}:${at.source}`) : 'void 0';
  }

  private pendingOperands(): Operands {
    const [lastArgument, program, inverse, hash] = this.inlineStack
      .slice(-4)
      .map(({ value }) => value);
    return { lastArgument, hash, blocks: [program, inverse].filter((each) => each !== null) };
  }

  private isPlainCondition(name: string, { hash, blocks }: Operands): boolean {
    const isStock = !this.options.hooks.replaced.includes(name);
    const arePlain = blocks.length > 0 && blocks.every((each) => this.plainBlocks.has(each));
    return (name === 'if' || name === 'unless') && isStock && arePlain && hash === NO_OPTIONS;
  }

  private writeCondition(isNegated: boolean): void {
    const [, inverse, program, value] = Array.from({ length: 4 }, () => this.popStack());
    const [whenTrue, whenFalse] = (isNegated ? [inverse, program] : [program, inverse]).map(
      (branch) => {
        const index = this.plainBlocks.get(branch);
        return index === undefined ? '""' : this.blockCall(index, SELF, 'data', 'void 0');
      },
    );
    this.push(['(hooks.isTruthy(', value, `, ${SELF}) ? ${whenTrue} : ${whenFalse})`]);
  }

  private blockCall(index: number, scope: string, data: string, ownParams: string): string {
    const params = this.useBlockParams ? `, [${ownParams}].concat(blockParams)` : '';
    return `blocks[${index}](container, ${scope}, helpers, container.partials, ${data}${params})`;
  }
}

/** Reads the `loc` of a helper's options. */
export function tagLocation(loc: string | undefined): TagLocation | undefined {
  const [, line, column, source] = /^(\d+):(\d+):(.*)$/s.exec(loc ?? '') ?? [];
  return source ? { source, start: { line: Number(line), column: Number(column) } } : undefined;
}
