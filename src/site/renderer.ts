import { type Fields, fieldsOf } from '../util/values';
import { GHOST_HELPERS, HELPER_DECLARATIONS } from '../helpers/all';
import { helperFacts } from '../helpers/fragment-cache/helper-facts';
import { FRAGMENT_HELPERS } from '../helpers/fragment-cache/fragment-helpers';
import { bindHelper } from '../helpers/runtime/helper';
import type { Page } from '../helpers/runtime/page';
import { pluginHelper } from '../helpers/runtime/plugin-helper';
import { stockHelpers } from '../helpers/runtime/stock';
import { BUILT_IN_PARTIALS, type BuiltInPartial } from '../helpers/partials/built-in';
import { PluginHost } from '../plugins/host';
import { type RawPartial, TemplateEngine } from '../themes/engine';
import { RuntimeHooks } from '../themes/compiler/hooks';
import type { Template } from '../themes/template';
import type { SiteConfig } from './options';

/** A site's template engine, with its helpers and plugins. It lasts as long as the site. */
export class Renderer {
  /** Every helper that a template can call. */
  readonly helperNames: readonly string[];

  private constructor(
    private readonly engine: TemplateEngine<Page>,
    /** Undefined when there are none, so that such a site does no work for them. */
    readonly plugins: PluginHost | undefined,
  ) {
    const added = [...(plugins?.helpers.values() ?? [])].map(pluginHelper);
    this.helperNames = [...new Set([...builtInNames(engine), ...added.map(({ name }) => name)])];
    const helpers = [
      ...stockHelpers(engine.stockHelpers(), this.helperNames),
      ...GHOST_HELPERS,
      ...FRAGMENT_HELPERS,
      ...added,
    ];
    const bound = new Map(helpers.map((each) => [each.name, bindHelper(each, engine)]));
    const partials = Object.entries(BUILT_IN_PARTIALS);
    const facts = new Map(
      this.helperNames.map((name) => [name, helperFacts(HELPER_DECLARATIONS.get(name))]),
    );
    engine.use(
      new RuntimeHooks(
        bound,
        added.map(({ name }) => name),
      ),
      Object.fromEntries(partials.map(([name, render]) => [name, this.bindPartial(name, render)])),
      (name) => facts.get(name),
    );
  }

  static async start({ plugins = [], pluginTimeout }: SiteConfig): Promise<Renderer> {
    const engine = new TemplateEngine<Page>();
    const taken = [...Object.keys(engine.stockHelpers()), ...builtInNames(engine)];
    const host =
      plugins.length > 0 ? await PluginHost.start(plugins, taken, pluginTimeout) : undefined;
    return new Renderer(engine, host);
  }

  renderPartial(name: string, scope: unknown, data: Fields): string {
    return this.engine.renderPartial(name, scope, data);
  }

  render(page: Page, template: Template): string {
    return this.engine.during(page, () => this.engine.render(template));
  }

  resume(page: Page, render: () => string): string {
    return this.engine.during(page, render);
  }

  private bindPartial(name: string, render: BuiltInPartial): RawPartial {
    return (scope) => {
      const page = this.engine.current;
      const ignored = page.theme.ignoredPartial(name);
      if (ignored) page.report(ignored);
      return render(fieldsOf(scope), page);
    };
  }
}

function builtInNames(engine: TemplateEngine<Page>): string[] {
  const stock = Object.keys(engine.stockHelpers()).filter((name) => !name.endsWith('Missing'));
  return [...stock, ...GHOST_HELPERS.map(({ name }) => name)];
}
