import { GHOST_VERSION } from '../api/controllers';
import type { Member } from '../api/member';
import { type ContextFlags, flagsOf } from '../context/contexts';
import type { Report } from '../diagnostics/diagnostic';
import type { Fields } from '../files/values';
import type { Shelf } from '../helpers/kit/kept-pieces';
import type { Page, Services } from '../helpers/kit/page';
import type { Trace } from '../helpers/kit/trace';
import type { PagePlugins } from '../plugins/page-plugins';
import type { TemplateRole } from '../themes/engine';
import { PageBudget } from '../themes/limits';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import type { Plan } from './draw';
import { memberView } from './members';
import type { Painter } from './painter';
import type { Publication } from './publication';
import type { Visit } from './visit';

const FULL_VERSION = `${GHOST_VERSION}.0`;

/** One drawing of a page, as templates and helpers see it. */
export class Sheet implements Page {
  readonly site: Services;
  readonly theme: Theme;
  readonly path: string;
  readonly member: Member | undefined;
  readonly now: () => number;
  readonly report: Report;
  readonly trace: Trace | undefined;
  readonly status: number;
  readonly contexts: readonly string[];
  readonly is: ContextFlags;
  readonly globals: Fields;
  readonly shelf: Shelf | undefined;
  readonly budget = new PageBudget();
  private readonly painter: Painter;

  constructor(
    { services, painter, globals }: Publication,
    private readonly visit: Visit,
    { route, found, status, contexts }: Plan,
    readonly data: Fields,
    readonly plugins: PagePlugins | undefined,
  ) {
    const { member, trace } = visit;
    this.site = services;
    this.theme = services.theme;
    this.painter = painter;
    this.path = visit.path;
    this.member = member;
    this.now = visit.now;
    this.report = visit.report;
    this.trace = trace;
    this.status = status;
    this.contexts = contexts;
    this.is = flagsOf(contexts);

    const limit = route.kind === 'list' && route.list.limit;
    const sharesPieces = !member && !trace && !plugins;
    const postsPerPage = limit || this.theme.config.postsPerPage;
    this.shelf = sharesPieces ? services.kept.shelfFor(contexts, postsPerPage) : undefined;
    this.globals = {
      ...globals,
      config: limit ? { ...(globals.config as Fields), posts_per_page: limit } : globals.config,
      member: memberView(member),
      page: found.page,
    };
  }

  draw(template: Template): string {
    const { trace, globals, data } = this;
    trace?.templates.add(template.name);
    if (trace) Object.assign(trace, { globals, data }).forgetPass();
    return this.painter.paint(this, template);
  }

  locals(): Fields {
    return {
      relativeUrl: this.path,
      context: this.contexts,
      member: this.globals.member,
      version: FULL_VERSION,
      safeVersion: GHOST_VERSION,
      ...this.data,
    };
  }

  onTemplate({ name }: Template, role: TemplateRole): void {
    if (role === 'partial') return void this.trace?.partials.add(name);
    this.plugins?.requireNoGaps();
    this.trace?.layouts.push(name);
  }

  changeableReads(): number {
    return this.visit.changeableReads;
  }

  renderPartial(name: string, scope: unknown, data: Fields): string {
    return this.painter.renderPartial(name, scope, data);
  }

  resume(draw: () => string): string {
    return this.painter.resume(this, draw);
  }
}
