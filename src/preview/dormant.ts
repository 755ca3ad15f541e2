import type { Diagnostic } from '../diagnostics/diagnostic';
import { decodePath } from '../router/request-path';
import { planPage } from '../render/plan-page';
import { renderPage } from '../render/render-page';
import type { SiteState } from '../site/site-state';
import { resolvePath } from '../render/resolve';
import { RequestState } from '../render/request-state';
import { type UrlIndex, unreachedTemplates } from './url-index';
import { diagnosticOf, isError } from './diagnostics';

/** Any other error may come only from the borrowed data. */
const WRONG_WITH_ANY_DATA = ['missing-partial', 'missing-layout', 'unknown-helper'];

/** Errors in the templates that no URL reaches, found by rendering each with a like page's data. */
export async function dormantErrors(site: SiteState, atlas: UrlIndex): Promise<Diagnostic[]> {
  const urlOf = (name: string): string | undefined =>
    atlas.groups.find(({ template }) => template === name)?.urls[0];
  const found: Diagnostic[] = [];
  for (const { template } of unreachedTemplates(site.parts.theme, atlas)) {
    const kind = template.replace(/-.*/, '').replace(/^(custom|page)$/, 'post');
    const url = urlOf(kind) ?? atlas.groups[0]?.urls[0];
    if (url) found.push(...(await renderedWith(site, template, url)));
  }
  return found.filter((each) => isError(each) && WRONG_WITH_ANY_DATA.includes(each.code));
}

async function renderedWith(site: SiteState, name: string, url: string): Promise<Diagnostic[]> {
  const path = site.config.url.pathOf(url) ?? url;
  const request = new RequestState(path, '', undefined, site.clock);
  try {
    const resolved = resolvePath(site, request, decodePath(path) ?? path);
    if (resolved.kind !== 'page') return [];
    const plan = planPage(site, request, resolved.route, resolved.found);
    await renderPage(site, request, { ...plan, template: site.parts.theme.template(name) });
    return request.diagnostics;
  } catch (error) {
    return [diagnosticOf(error)];
  }
}
