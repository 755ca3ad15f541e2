import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { type SiteResponse, createResponse, CACHE, HTML } from './response';
import { contentTypeOf } from './content-type';
import { explainBodyClasses, pluginsFor, withFilteredPosts } from './plugin-stages';
import type { SiteState } from '../site/site-state';
import { withoutSourceMarks } from '../themes/compiler/source-marks';
import { withSourceAttributes } from './source-attributes';
import { PageRender } from './page-render';
import type { RequestState } from './request-state';
import type { PagePlan } from './plan-page';

/** Throws a PlanchetteError for a mistake in the theme or in a plugin. */
export async function renderPage(
  site: SiteState,
  request: RequestState,
  plan: PagePlan,
): Promise<SiteResponse> {
  const { status, routeData, contexts, candidates, template } = plan;
  if (!template) throw missingTemplate(site, plan);
  const headers = headersOf(plan);
  const plugins = pluginsFor(site, request, contexts, routeData.data);
  const data = plugins ? await withFilteredPosts(plugins) : routeData.data;
  const render = (): string => new PageRender(site, request, plan, data, plugins).render(template);

  let body = plugins ? await plugins.render(render) : render();
  const isHtml = headers['content-type'] === HTML;
  if (request.trace?.marksSources) {
    body = isHtml ? withSourceAttributes(body, site.parts.theme) : withoutSourceMarks(body);
  }
  if (plugins && isHtml) body = await plugins.filter('html', body);
  const bodyClasses = plugins?.bodyClasses ?? plan.bodyClasses;
  if (plugins && request.trace) explainBodyClasses(request.trace, bodyClasses);
  return {
    ...createResponse(status, headers, body),
    contexts,
    candidates,
    bodyClasses,
    template: template.name,
  };
}

function headersOf({ route, status }: PagePlan): SiteResponse['headers'] {
  const type = route.kind === 'template' && route.route.contentType;
  const isShared = status === 200 && route.kind !== 'unpublished' && route.kind !== 'private';
  return {
    'content-type': type ? contentTypeOf(type) : HTML,
    'cache-control': isShared ? CACHE.revalidate : CACHE.never,
  };
}

function missingTemplate({ parts }: SiteState, { route, candidates }: PagePlan): PlanchetteError {
  const { theme, routes } = parts;
  const wanted = route.kind === 'template' ? candidates : candidates.slice(-1);
  const [first = 'index'] = wanted;
  return new PlanchetteError({
    code: 'missing-template',
    message: `The theme has no ${wanted.map((name) => `${name}.hbs`).join(' or ') || 'template for this route'}.`,
    hint: didYouMean(first, theme.templateNames()) ?? `Create ${first}.hbs.`,
    ...(route.kind === 'template'
      ? routes.placeOf(['routes', route.route.path, 'template'])
      : { file: theme.folder }),
  });
}
