import { GHOST_VERSION } from '../api/controllers';
import type { Member } from '../api/member';
import { type ContextFlags, flagsOf } from '../context/contexts';
import type { Report } from '../diagnostics/diagnostic';
import type { Fields } from '../util/values';
import type { FragmentGroup } from '../helpers/fragment-cache/fragment-cache';
import type { Page, Services } from '../helpers/runtime/page';
import type { Trace } from '../helpers/runtime/trace';
import type { PagePlugins } from '../plugins/page-plugins';
import type { TemplateRole } from '../themes/engine';
import { PageBudget } from '../themes/limits';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import type { PagePlan } from './plan-page';
import { memberView } from '../site/members';
import type { Renderer } from '../site/renderer';
import type { SiteState } from '../site/site-state';
import type { RequestState } from './request-state';

const FULL_VERSION = `${GHOST_VERSION}.0`;

/** One render of a page, as templates and helpers see it. */
export class PageRender implements Page {
  readonly site: Services;
  readonly theme: Theme;
  readonly path: string;
  readonly member: Member | undefined;
  readonly now: () => number;
  readonly report: Report;
  readonly trace: Trace | undefined;
  readonly marksSources: boolean;
  readonly status: number;
  readonly contexts: readonly string[];
  readonly is: ContextFlags;
  readonly globals: Fields;
  readonly fragmentGroup: FragmentGroup | undefined;
  readonly budget = new PageBudget();
  private readonly renderer: Renderer;

  constructor(
    { services, renderer, globals }: SiteState,
    private readonly request: RequestState,
    { route, routeData, status, contexts }: PagePlan,
    readonly data: Fields,
    readonly plugins: PagePlugins | undefined,
  ) {
    const { member, trace } = request;
    this.site = services;
    this.theme = services.theme;
    this.renderer = renderer;
    this.path = request.path;
    this.member = member;
    this.now = request.now;
    this.report = request.report;
    this.trace = trace;
    this.marksSources = trace?.marksSources ?? false;
    this.status = status;
    this.contexts = contexts;
    this.is = flagsOf(contexts);

    const limit = route.kind === 'list' && route.list.limit;
    const cachesFragments = !member && !trace && !plugins;
    const postsPerPage = limit || this.theme.config.postsPerPage;
    this.fragmentGroup = cachesFragments
      ? services.fragments.groupFor(contexts, postsPerPage)
      : undefined;
    this.globals = {
      member: memberView(member),
      page: routeData.pageGlobals,
      ...globals,
      config: limit ? { ...(globals.config as Fields), posts_per_page: limit } : globals.config,
    };
  }

  render(template: Template): string {
    const { trace, globals, data } = this;
    const { dependencies } = this.site;
    dependencies.note('template', template.name);
    trace?.templates.add(template.name);
    if (trace) Object.assign(trace, { globals, data }).forgetPass();
    const text = this.renderer.render(this, template);
    if (this.fragmentGroup) dependencies.repeat(this.fragmentGroup.readings);
    return text;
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
    this.site.dependencies.note('template', name);
    if (role === 'partial') return void this.trace?.partials.add(name);
    this.plugins?.requireNoGaps();
    this.trace?.layouts.push(name);
  }

  changeableReads(): number {
    return this.request.changeableReads;
  }

  renderPartial(name: string, scope: unknown, data: Fields): string {
    return this.renderer.renderPartial(name, scope, data);
  }

  resume(render: () => string): string {
    return this.renderer.resume(this, render);
  }
}
