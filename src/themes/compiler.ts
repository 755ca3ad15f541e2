import Handlebars from 'handlebars';

type Code = unknown;

/** The parts of Handlebars' code generator that we override. */
interface CodeGenerator {
  compiler: unknown;
  source: { currentLocation?: hbs.AST.SourceLocation };
  nameLookup(parent: Code, name: string, type: string): Code;
  objectLiteral(fields: Record<string, Code>): Code;
  quotedString(text: string): string;
}

/** Where a tag stands, as helpers are told it. */
export interface TagLocation {
  readonly source: string;
  readonly start: { readonly line: number; readonly column: number };
}

const { Compiler, JavaScriptCompiler } = Handlebars as unknown as {
  Compiler: new () => { compile(tree: hbs.AST.Program, options: object): unknown };
  JavaScriptCompiler: new () => CodeGenerator;
};

/** Lets `options.rewrite` change a tree after its white space is settled, which new blocks would upset. */
export class RewritingCompiler extends Compiler {
  override compile(
    tree: hbs.AST.Program,
    options: { rewrite?(tree: hbs.AST.Program): hbs.AST.Program },
  ): unknown {
    return super.compile(options.rewrite?.(tree) ?? tree, options);
  }
}

/** Template data is plain, so these are the only names that could reach past a value's own fields. */
const INHERITED = new Set(
  [Object, Array, String, Number, Function, Handlebars.SafeString]
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((name) => name !== 'name' && name !== 'length'),
);

/** Generates the same templates as Handlebars does, with less work on each call. */
export class LeanCompiler extends JavaScriptCompiler {
  /** What Handlebars compiles inner blocks with. */
  override compiler = LeanCompiler;

  /** Handlebars compiles equal blocks once, so a mistake in one would be placed in the first. */
  matchExistingProgram(): undefined {
    return undefined;
  }

  /** A direct read can be cached by the engine at each place; Handlebars' guarded one cannot. */
  override nameLookup(parent: Code, name: string, type: string): Code {
    const isDirect =
      type === 'helper' || (['context', 'data'].includes(type) && !INHERITED.has(name));
    return isDirect
      ? [parent, `[${this.quotedString(name)}]`]
      : super.nameLookup(parent, name, type);
  }

  /** A literal that holds other literals is slow to make, and a helper's options hold four. */
  override objectLiteral(fields: Record<string, Code>): Code {
    const at = this.source.currentLocation;
    const isOptions =
      typeof fields.loc === 'string' && fields.loc.startsWith('{') && 'data' in fields;
    // Only a decorator's options have `args`.
    if (!isOptions || !at || 'args' in fields) return super.objectLiteral(fields);
    const loc = this.quotedString(`${at.start.line}:${at.start.column}:${at.source}`);
    const hash = fields.hash === 'undefined' ? fields.hash : ['(0,', fields.hash, ')'];
    const { name, data, fn = 'void 0', inverse = 'void 0' } = fields;
    return super.objectLiteral({ name, hash, data, fn, inverse, loc });
  }
}

/** Reads the `loc` of a helper's options. */
export function tagLocation(loc: string | undefined): TagLocation | undefined {
  const [, line, column, source] = /^(\d+):(\d+):(.*)$/s.exec(loc ?? '') ?? [];
  return source ? { source, start: { line: Number(line), column: Number(column) } } : undefined;
}
