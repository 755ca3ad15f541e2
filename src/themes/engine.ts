import expressHbs from 'express-hbs';
import Handlebars from 'handlebars';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import type { Fields } from '../util/values';
import { type Compiled, CompiledForms, type FormChoice } from './compiled-forms';
import { DirectCallCompiler, RewritingCompiler } from './compiler/compiler';
import type { HelperFactsOf } from './compiler/dependence';
import { asRawHelper, RuntimeHooks } from './compiler/hooks';
import { layoutStack } from './layouts';
import { exhaustion, LimitError, PAGE_LIMITS, type PageBudget } from './limits';
import { missingPartial, placeOfCall } from './partial-calls';
import { parseTemplate } from './syntax';
import type { Template } from './template';
import type { Theme } from './theme';

export type RawHelper = Handlebars.HelperDelegate;
export type RawPartial = (scope: unknown, options: { data: Fields }) => string;
export type TemplateRole = 'layout' | 'partial';

/** The one page that is being rendered. Rendering is synchronous, so there is never a second. */
export interface RenderingPage extends FormChoice {
  readonly budget: PageBudget;
  /** What `@name` reads. */
  readonly globals: Fields;
  /** The data at the top of a template or layout. Each gets its own. */
  locals(): Fields;
  /** Called when a layout or partial starts to render. */
  onTemplate(template: Template, role: TemplateRole): void;
}

interface PreparedTheme {
  readonly partials: Record<string, Compiled>;
  readonly stacks: Map<Template, Template[]>;
}

/**
 * A site's express-hbs instance, which outlives reloads of its theme.
 *
 * We walk the layout stack ourselves. The library's own walk reads files as UTF-8 on the way, and
 * then searches the page for its async marker, for ever if a post contains that text.
 */
export class TemplateEngine<Current extends RenderingPage> {
  /** The page that is being rendered; set only inside `during`. */
  current = undefined as unknown as Current;
  private hooks = new RuntimeHooks(new Map());
  private readonly hbs = expressHbs.create();
  private readonly forms = new CompiledForms(
    () => this.current,
    (name) => this.factsOf(name),
  );
  private readonly prepared = new WeakMap<Theme, PreparedTheme>();
  private runtime: Fields = {};
  private builtInPartials: Readonly<Record<string, RawPartial>> = {};
  private factsOf: HelperFactsOf = () => undefined;
  private running?: Template;

  constructor() {
    const handlebars = Handlebars.create();
    this.hbs.express4({
      handlebars,
      onCompile: (_, source, file) => {
        // express-hbs pads some sources; the others are already parsed.
        const known = this.running?.source === source ? this.running.program() : undefined;
        const tree = known ?? parseTemplate(source, file);
        const form = this.forms.compilerOptions(file, tree);
        const options = { preventIndent: true, hooks: this.hooks, ...form };
        return handlebars.compile(tree, options);
      },
    });
    const { VM } = handlebars as unknown as { VM: { invokePartial: PartialInvoker } };
    const invokePartial: PartialInvoker = (partial, scope, options) => {
      if (!partial && !options.fn)
        throw missingPartial(String(options.name), this.current.theme, this.running);
      const isInline = typeof partial === 'function' && 'program' in partial;
      if (!isInline) return VM.invokePartial(partial, scope, options);
      const budget = this.enterPartial(String(options.name));
      try {
        return VM.invokePartial(partial, scope, options);
      } finally {
        budget.partialDepth--;
      }
    };
    Object.assign(handlebars, {
      VM: { ...VM, invokePartial },
      Compiler: RewritingCompiler,
      JavaScriptCompiler: DirectCallCompiler,
    });
  }

  /** Handlebars' helpers, and `block` and `contentFor` of express-hbs. */
  stockHelpers(): Readonly<Record<string, RawHelper>> {
    return { ...this.hbs.handlebars.helpers };
  }

  /**
   * Handlebars wraps every helper anew for each template, and copies `options` on each call, but
   * does neither for a partial. So we save what it passes to a partial, and run every template as one.
   */
  use(
    hooks: RuntimeHooks,
    partials: Readonly<Record<string, RawPartial>>,
    factsOf: HelperFactsOf,
  ): void {
    const all = Object.fromEntries(
      [...hooks.helpers].map(([name, each]) => [name, asRawHelper(each)]),
    );
    const { helperMissing, blockHelperMissing, ...helpers } = all;
    this.hooks = Object.assign(hooks, { helperMissing, blockHelperMissing });
    const probe = (_: unknown, { decorators, protoAccessControl }: Fields): string => {
      Object.setPrototypeOf(helpers, null);
      this.runtime = { helpers, hooks, decorators, protoAccessControl };
      return '';
    };
    const quiet = { allowProtoMethodsByDefault: false, allowProtoPropertiesByDefault: false };
    const probing: Compiled = this.hbs.handlebars.compile('{{> probe}}');
    probing({}, { partials: { probe }, ...quiet });
    this.builtInPartials = partials;
    this.factsOf = factsOf;
  }

  /** Renders a template inside its layouts. */
  render(template: Template): string {
    const page = this.current;
    const { partials, stacks } = this.prepare(page.theme);
    let stack = stacks.get(template);
    if (!stack) stacks.set(template, (stack = layoutStack(this.hbs, page.theme, template)));
    const blockCache: unknown = Object.create(null);
    let body: string | undefined;
    for (const each of stack) {
      if (each !== template) page.onTemplate(each, 'layout');
      const root: Fields = Object.assign(page.locals(), { blockCache, body });
      body = this.run(each, root, this.optionsFor(partials, { root, ...page.globals }));
    }
    return body ?? '';
  }

  /** All rendering happens inside this, so that helpers and partials can find their page. */
  during(page: Current, render: () => string): string {
    const { current: outer, hooks } = this;
    const outerFragments = hooks.siteFragments;
    this.current = page;
    hooks.siteFragments = page.fragmentGroup?.texts ?? [];
    try {
      return render();
    } finally {
      this.current = outer;
      hooks.siteFragments = outerFragments;
    }
  }

  /** For a helper that renders a partial, such as `navigation`: the theme's own, or else ours. */
  renderPartial(name: string, scope: unknown, data: Fields): string {
    const { partials } = this.prepare(this.current.theme);
    return partials[name]?.(scope, this.optionsFor(partials, data)) ?? '';
  }

  private optionsFor(partials: PreparedTheme['partials'], data: Fields): object {
    return { partial: true, partials, data, ...this.runtime };
  }

  private prepare(theme: Theme): PreparedTheme {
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
    const budget = this.enterPartial(name);
    try {
      this.current.onTemplate(template, 'partial');
      return this.run(template, scope, options);
    } finally {
      budget.partialDepth--;
    }
  }

  /** Counts a partial, from a file or inline, against the page's limits. */
  private enterPartial(name: string): PageBudget {
    const { budget, theme } = this.current;
    if (!budget.allows(undefined)) throw budget.exceeded(placeOfCall(name, theme, this.running));
    if (budget.partialDepth >= PAGE_LIMITS.partialDepth) {
      const message = `The partial "${name}" is nested more than ${PAGE_LIMITS.partialDepth} deep.`;
      const hint = 'A partial that includes itself needs a condition that ends it.';
      throw new LimitError(message, hint, placeOfCall(name, theme, this.running));
    }
    budget.partialDepth++;
    return budget;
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
      throw (
        exhaustion(error, place) ??
        new PlanchetteError({ code: 'template-error', message: messageOf(error), ...place })
      );
    } finally {
      this.running = outer;
    }
  }

  private compile(template: Template): Compiled {
    const known = this.forms.known();
    let compiled = known.get(template);
    if (!compiled) {
      const error = template.loadError();
      if (error) throw error;
      compiled = this.hbs.compile(template.source, template.file);
      known.set(template, compiled);
    }
    return compiled;
  }
}

type PartialInvoker = (
  partial: unknown,
  scope: unknown,
  options: { name?: unknown; fn?: unknown },
) => string;
