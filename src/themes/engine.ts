import expressHbs from 'express-hbs';
import Handlebars from 'handlebars';
import { messageOf, type Place, PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import type { Fields } from '../files/values';
import { LeanCompiler } from './compiler';
import { copyFrame } from './frame';
import { layoutStack } from './layouts';
import { LimitError, PAGE_LIMITS, type PageBudget } from './limits';
import { parseTemplate, partialCalls } from './syntax';
import type { Template } from './template';
import type { Theme } from './theme';

export type RawHelper = Handlebars.HelperDelegate;
export type RawPartial = (scope: unknown, options: { data: Fields }) => string;
type Compiled = (scope: unknown, options: object) => string;

/** The one page that is being drawn. Drawing is synchronous, so there is never a second. */
export interface Drawing {
  readonly theme: Theme;
  readonly budget: PageBudget;
  /** Told of each file as it starts to run. */
  readonly onTemplate?: (template: Template, role: 'template' | 'layout' | 'partial') => void;
}

interface Prepared {
  readonly partials: Record<string, Compiled>;
  readonly stacks: Map<Template, Template[]>;
}

/**
 * A site's express-hbs instance, which outlives reloads of its theme.
 *
 * We walk the layout stack ourselves. The library's own walk reads files as UTF-8 on the way, and
 * then searches the page for its async marker, for ever if a post contains that text.
 */
export class TemplateEngine<Current extends Drawing> {
  private readonly hbs = expressHbs.create();
  private readonly compiled = new WeakMap<Template, Compiled>();
  private readonly prepared = new WeakMap<Theme, Prepared>();
  private runtime: Fields = {};
  private builtInPartials: Readonly<Record<string, RawPartial>> = {};
  private drawing?: Current;
  private running?: Template;

  constructor() {
    const handlebars = Handlebars.create();
    this.hbs.express4({
      handlebars,
      onCompile: (_, source, file) => {
        // express-hbs pads some sources; any other is parsed already.
        const known = this.running?.source === source ? this.running.program() : undefined;
        return handlebars.compile(known ?? parseTemplate(source, file), { preventIndent: true });
      },
    });
    const { VM } = handlebars as unknown as { VM: { invokePartial: PartialInvoker } };
    const invokePartial: PartialInvoker = (partial, scope, options) => {
      if (!partial && !options.fn) throw this.missingPartial(String(options.name));
      const isInline = typeof partial === 'function' && 'program' in partial;
      if (!isInline) return VM.invokePartial(partial, scope, options);
      return this.nested(String(options.name), () => VM.invokePartial(partial, scope, options));
    };
    Object.assign(handlebars, { VM: { ...VM, invokePartial }, JavaScriptCompiler: LeanCompiler });
  }

  /** Those of Handlebars, and `block` and `contentFor` of express-hbs. */
  stockHelpers(): Readonly<Record<string, RawHelper>> {
    return { ...this.hbs.handlebars.helpers };
  }

  /**
   * Handlebars wraps every helper anew for each template, and copies `options` on each call, but
   * spares a partial both. So we keep what it hands to a partial, and run every template as one.
   */
  use(all: Record<string, RawHelper>, partials: Readonly<Record<string, RawPartial>>): void {
    const { helperMissing, blockHelperMissing, ...helpers } = all;
    const probe = (_: unknown, { decorators, protoAccessControl }: Fields): string => {
      const hooks = { helperMissing, blockHelperMissing };
      Object.setPrototypeOf(helpers, null);
      this.runtime = { helpers, hooks, decorators, protoAccessControl };
      return '';
    };
    const quiet = { allowProtoMethodsByDefault: false, allowProtoPropertiesByDefault: false };
    const probing: Compiled = this.hbs.handlebars.compile('{{> probe}}');
    probing({}, { partials: { probe }, ...quiet });
    this.builtInPartials = partials;
  }

  /** Draws a template inside its layouts. `globals` are what `@name` reads. */
  render(template: Template, locals: Fields, globals: Fields): string {
    const drawing = this.current;
    const { partials, stacks } = this.prepare(drawing.theme);
    const stack = stacks.get(template) ?? layoutStack(this.hbs, drawing.theme, template);
    stacks.set(template, stack);
    const blockCache: unknown = Object.create(null);
    let body: string | undefined;
    for (const each of stack) {
      drawing.onTemplate?.(each, each === template ? 'template' : 'layout');
      const data = copyFrame(globals);
      data.root = Object.assign({}, locals, { blockCache, body });
      body = this.run(each, data.root, this.optionsFor(partials, data));
    }
    return body ?? '';
  }

  /** All drawing happens inside this, so that helpers and partials can find their page. */
  during(drawing: Current, draw: () => string): string {
    const outer = this.drawing;
    this.drawing = drawing;
    try {
      return draw();
    } finally {
      this.drawing = outer;
    }
  }

  get current(): Current {
    return this.drawing as Current;
  }

  /** For a helper that draws a partial, such as `navigation`: the theme's own, or else ours. */
  renderPartial(name: string, scope: unknown, data: Fields): string {
    const partials = this.drawing && this.prepare(this.drawing.theme).partials;
    return partials?.[name]?.(scope, this.optionsFor(partials, data)) ?? '';
  }

  private optionsFor(partials: Prepared['partials'], data: Fields): object {
    const { helpers, hooks, decorators, protoAccessControl } = this.runtime;
    return { partial: true, helpers, hooks, decorators, protoAccessControl, partials, data };
  }

  private prepare(theme: Theme): Prepared {
    let prepared = this.prepared.get(theme);
    if (!prepared) {
      const partials = Object.assign(Object.create(null), this.builtInPartials);
      for (const [name, template] of theme.partials) {
        partials[name] = (scope: unknown, options: object) =>
          this.runPartial(name, template, scope, options);
      }
      this.prepared.set(theme, (prepared = { partials, stacks: new Map() }));
    }
    return prepared;
  }

  private runPartial(name: string, template: Template, scope: unknown, options: object): string {
    return this.nested(name, () => {
      this.current.onTemplate?.(template, 'partial');
      return this.run(template, scope, options);
    });
  }

  /** Draws a partial, from a file or inline, within the page's limits. */
  private nested(name: string, draw: () => string): string {
    const { budget } = this.current;
    if (!budget.allows(undefined)) throw budget.exceeded(this.placeOfCall(name));
    if (budget.partialDepth >= PAGE_LIMITS.partialDepth) {
      const message = `The partial "${name}" is nested more than ${PAGE_LIMITS.partialDepth} deep.`;
      const hint = 'A partial that includes itself needs a condition that ends it.';
      throw new LimitError(message, hint, this.placeOfCall(name));
    }
    budget.partialDepth++;
    try {
      return draw();
    } finally {
      budget.partialDepth--;
    }
  }

  private run(template: Template, scope: unknown, options: object): string {
    const { budget } = this.current;
    const outer = this.running;
    this.running = template;
    try {
      const output = this.compile(template)(scope, options);
      if (!budget.allows(output)) throw budget.exceeded({ file: template.file });
      return output;
    } catch (error) {
      if (error instanceof PlanchetteError) throw error;
      const { lineNumber: line, column = 0 } = error as { lineNumber?: number; column?: number };
      const place = line ? template.placeOf({ start: { line, column } }) : { file: template.file };
      throw new PlanchetteError({ code: 'template-error', message: messageOf(error), ...place });
    } finally {
      this.running = outer;
    }
  }

  private compile(template: Template): Compiled {
    let compiled = this.compiled.get(template);
    if (!compiled) {
      const fault = template.fault();
      if (fault) throw fault;
      compiled = this.hbs.compile(template.source, template.file);
      this.compiled.set(template, compiled);
    }
    return compiled;
  }

  private missingPartial(name: string): PlanchetteError {
    const known = [...(this.drawing?.theme.partials.keys() ?? [])];
    return new PlanchetteError({
      code: 'missing-partial',
      message: `The partial "${name}" does not exist.`,
      hint: didYouMean(name, known) ?? `Create partials/${name}.hbs.`,
      ...this.placeOfCall(name),
    });
  }

  /** Handlebars does not say where a partial was called, so find the tag again. */
  private placeOfCall(name: string): Place {
    const files = [...(this.drawing?.theme.files.values() ?? [])].filter((each) => !each.fault());
    const find = (templates: readonly Template[], wanted?: string): Place | undefined =>
      templates.flatMap((template) =>
        partialCalls(template.program())
          .filter((call) => call.name === wanted)
          .map(({ loc }) => template.placeOf(loc)),
      )[0];
    const here = this.running ? [this.running] : [];
    return find(here, name) ?? find(here) ?? find(files, name) ?? { file: this.running?.file };
  }
}

type PartialInvoker = (
  partial: unknown,
  scope: unknown,
  options: { name?: unknown; fn?: unknown },
) => string;
