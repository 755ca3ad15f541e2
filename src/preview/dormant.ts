import type { Diagnostic } from '../diagnostics/diagnostic';
import { decodePath } from '../router/request-path';
import { drawPage, planPage } from '../site/draw';
import type { Publication } from '../site/publication';
import { resolvePath } from '../site/resolve';
import { Visit } from '../site/visit';
import { type UrlIndex, unreachedTemplates } from './url-index';
import { diagnosticOf, isError } from './diagnostics';

/** Any other error may come only from the borrowed data. */
const WRONG_WITH_ANY_DATA = ['missing-partial', 'missing-layout', 'unknown-helper'];

/** Errors in the templates that no URL reaches, found by drawing each with a like page's data. */
export async function dormantErrors(site: Publication, atlas: UrlIndex): Promise<Diagnostic[]> {
  const urlOf = (name: string): string | undefined =>
    atlas.groups.find(({ template }) => template === name)?.urls[0];
  const found: Diagnostic[] = [];
  for (const { template } of unreachedTemplates(site.parts.theme, atlas)) {
    const kind = template.replace(/-.*/, '').replace(/^(custom|page)$/, 'post');
    const url = urlOf(kind) ?? atlas.groups[0]?.urls[0];
    if (url) found.push(...(await drawnWith(site, template, url)));
  }
  return found.filter((each) => isError(each) && WRONG_WITH_ANY_DATA.includes(each.code));
}

async function drawnWith(site: Publication, name: string, url: string): Promise<Diagnostic[]> {
  const path = site.config.url.pathOf(url) ?? url;
  const visit = new Visit(path, '', undefined, site.clock);
  try {
    const resolved = resolvePath(site, visit, decodePath(path) ?? path);
    if (resolved.kind !== 'page') return [];
    const plan = planPage(site, visit, resolved.route, resolved.found);
    await drawPage(site, visit, { ...plan, template: site.parts.theme.template(name) });
    return visit.diagnostics;
  } catch (error) {
    return [diagnosticOf(error)];
  }
}
