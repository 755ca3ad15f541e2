/** Handlebars' two stages of compiling, for which it has no types. */
import Handlebars from 'handlebars';
import type { RuntimeHooks } from './hooks';

export type Code = unknown;

export type ProgramFunction = (...args: unknown[]) => unknown;
/** Gives the function to call in place of a block's, or a whole template's. */
export type ProgramWrapper = (program: hbs.AST.Program, render: ProgramFunction) => ProgramFunction;

/** A block or a whole template, between Handlebars' two stages of compiling. */
export interface Environment {
  readonly tree: hbs.AST.Program;
  readonly index: number;
  /** How many names it has in `as |…|`. */
  readonly blockParams: number;
  readonly children: readonly Environment[];
  readonly useDecorators?: boolean;
}

/** The parts of Handlebars' code generator that we use or override. */
interface CodeGenerator {
  compiler: unknown;
  readonly source: { currentLocation?: hbs.AST.SourceLocation };
  readonly options: { readonly hooks: RuntimeHooks; readonly wrap?: ProgramWrapper };
  readonly environment: Environment;
  readonly context: { programs: unknown[] };
  readonly inlineStack: readonly { value?: unknown }[];
  readonly useDepths: boolean;
  readonly useBlockParams: boolean;
  nameLookup(parent: Code, name: string, type: string): Code;
  objectLiteral(fields: Record<string, Code>): Code;
  quotedString(text: string): string;
  programExpression(child: number): string;
  invokeKnownHelper(argumentCount: number, name: string): void;
  invokeHelper(argumentCount: number, name: string, isSimple: boolean): void;
  invokeAmbiguous(name: string, isBlock: boolean): void;
  emptyHash(): void;
  setupParams(name: string, argumentCount: number, args: Code[]): Record<string, Code>;
  createFunctionContext(asFunction: boolean): unknown;
  push(code: Code): void;
  popStack(): Code;
}

export const { Compiler, JavaScriptCompiler } = Handlebars as unknown as {
  Compiler: new () => {
    compiler: unknown;
    compile(tree: hbs.AST.Program, options: object): unknown;
  };
  JavaScriptCompiler: new () => CodeGenerator;
};
