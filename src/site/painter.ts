import { type Fields, fieldsOf } from '../files/values';
import { GHOST_HELPERS } from '../helpers/all';
import { bindHelper } from '../helpers/kit/helper';
import type { Page } from '../helpers/kit/page';
import { stockHelpers } from '../helpers/kit/stock';
import { BUILT_IN_PARTIALS } from '../helpers/partials/built-in';
import { type RawPartial, TemplateEngine } from '../themes/engine';
import type { Template } from '../themes/template';

/** A site's template engine with the helpers bound to it. It lasts as long as the site. */
export class Painter {
  /** Every helper that a template can call. */
  readonly helperNames: readonly string[];
  private readonly engine = new TemplateEngine();
  private page: Page | undefined;

  constructor() {
    const stock = this.engine.stockHelpers();
    const stockNames = Object.keys(stock).filter((name) => !name.endsWith('Missing'));
    this.helperNames = [...stockNames, ...GHOST_HELPERS.map(({ name }) => name)];
    const currentPage = (): Page => this.page as Page;
    const helpers = [...stockHelpers(stock, this.helperNames), ...GHOST_HELPERS];
    const partials = Object.entries(BUILT_IN_PARTIALS).map(([name, draw]): [string, RawPartial] => [
      name,
      (scope) => {
        const page = currentPage();
        const ignored = page.theme.ignoredPartial(name);
        if (ignored) page.report(ignored);
        return draw(fieldsOf(scope), page);
      },
    ]);
    this.engine.use(
      Object.fromEntries(helpers.map((helper) => [helper.name, bindHelper(helper, currentPage)])),
      Object.fromEntries(partials),
    );
  }

  readonly renderPartial: Page['renderPartial'] = (name, scope, data) =>
    this.engine.renderPartial(name, scope, data);

  paint(page: Page, template: Template, locals: Fields, globals: Fields): string {
    this.page = page;
    try {
      return this.engine.render(page, template, locals, globals);
    } finally {
      this.page = undefined;
    }
  }
}
