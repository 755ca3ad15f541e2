import Handlebars from 'handlebars';

const { JavaScriptCompiler } = Handlebars as unknown as { JavaScriptCompiler: new () => object };

/** Handlebars compiles equal blocks once, so a mistake in one would be placed in the first. */
export class ExactCompiler extends JavaScriptCompiler {
  /** What Handlebars compiles inner blocks with. */
  readonly compiler = ExactCompiler;

  matchExistingProgram(): undefined {
    return undefined;
  }
}
