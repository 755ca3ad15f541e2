import { randomUUID } from 'node:crypto';
import { Trace } from '../helpers/runtime/trace';
import { respondWithTemplate } from '../inventory/chosen-template';
import { Responder } from '../server/responder';
import { type SiteResponse, createResponse, HTML, errorResponse } from '../render/response';
import { respond } from '../render/respond';
import { escapeHtml } from '../util/escape';
import { diagnosticOf } from './diagnostics';
import { scriptTag, injectTag } from './inject';
import { type RenderedPage, pageReport } from './page-report';
import { passwordAccess } from './password-switch';
import type { PageReport, ScriptTagData } from './protocol';
import type { Session } from './session';
import type { SiteView } from './switches';
import { requestedTemplate } from './template-links';

type ToolStates = Pick<ScriptTagData, 'picker' | 'inspector'>;

const MAX_RENDERED_PAGES = 30;

/** A page in which the error overlay can be shown. */
const FALLBACK_PAGE = plainPage(500, 'This page cannot be rendered. The error is in the terminal.');

/** Serves the site's own URLs, and remembers how the latest pages were rendered. */
export class Pages {
  private readonly rendered = new Map<string, RenderedPage>();

  constructor(
    private readonly session: Session,
    private readonly clientUrl: string,
  ) {}

  /** Exactly what `serve` sends: no drafts, no switches and no script. */
  async forVisitor(method: string, url: string): Promise<SiteResponse> {
    const { view, logger } = this.session;
    const current = view?.siteForVisitors();
    if (!current) return errorResponse(503, 'The site cannot be loaded.');
    return new Responder({ current }, { report: logger.warn }).respond(method, url);
  }

  async forDeveloper(url: string, tools: ToolStates): Promise<SiteResponse> {
    const { view, versions } = this.session;
    const id = randomUUID();
    const response = view ? await this.render(view, url, id, tools.picker) : FALLBACK_PAGE;
    if (response.file) {
      // Without `no-store`, a swapped stylesheet would keep its old @imports.
      const isStyles = response.headers['content-type']?.startsWith('text/css');
      const caching = isStyles ? 'no-store' : 'no-cache';
      return { ...response, headers: { ...response.headers, 'cache-control': caching } };
    }
    const headers = { ...response.headers, 'cache-control': 'no-store' };
    const { body } = response;
    if (typeof body !== 'string' || !isPage(response)) return { ...response, headers };
    const data = { id, status: response.status, ...versions, ...tools };
    return { ...response, headers, body: injectTag(body, scriptTag(this.clientUrl, data)) };
  }

  /** A page that is no longer among the latest is rendered again. */
  async report(id: string, url: string): Promise<PageReport | undefined> {
    const { view } = this.session;
    if (view && url && !this.rendered.has(id)) await this.render(view, url, id);
    const page = this.rendered.get(id);
    return page && pageReport(page, this.session);
  }

  private async render(
    view: SiteView,
    url: string,
    id: string,
    marksSources = false,
  ): Promise<SiteResponse> {
    const name = requestedTemplate(url);
    const template = name === undefined ? undefined : view.site.parts.theme.template(name);
    if (name !== undefined && !template) return missingTemplatePage(name);
    const trace = new Trace();
    trace.marksSources = marksSources;
    const started = performance.now();
    const options = { member: view.member, trace, ...passwordAccess(url) };
    const responding = template
      ? respondWithTemplate(view.site, url, template, options)
      : respond(view.site, url, options);
    const response = await responding.catch((error): SiteResponse => ({
      ...FALLBACK_PAGE,
      diagnostics: [diagnosticOf(error)],
    }));
    const milliseconds = performance.now() - started;
    this.session.recordRender(view, url, response.diagnostics);
    if (isPage(response)) this.rendered.set(id, { url, view, trace, milliseconds, response });
    for (const old of [...this.rendered.keys()].slice(0, -MAX_RENDERED_PAGES))
      this.rendered.delete(old);
    return response;
  }
}

/** A page and not plain text, so that it reloads when the file is back. */
function missingTemplatePage(name: string): SiteResponse {
  const text = `The theme has no template ${escapeHtml(name)}.hbs. <a href="?">Use the page's own</a>.`;
  return plainPage(404, text);
}

function plainPage(status: number, html: string): SiteResponse {
  return createResponse(
    status,
    { 'content-type': HTML },
    `<!DOCTYPE html><html lang="en"><head><title>Error</title></head><body><p>${html}</p></body></html>\n`,
  );
}

export function isPage({ file, headers }: SiteResponse): boolean {
  return !file && !!headers['content-type']?.startsWith('text/html');
}
