import { bodyClassesOf } from '../context/classes';
import { contextsOf, type PageRoute } from '../context/contexts';
import { templateCandidates } from '../context/templates';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import type { Template } from '../themes/template';
import { type Answer, answer, CACHE, HTML } from './answer';
import { contentTypeOf } from './content-type';
import { explainBodyClasses, pluginsFor, withFilteredPosts } from './plugin-stages';
import type { Publication } from './publication';
import type { RouteData } from './route-data';
import { Sheet } from './sheet';
import type { Visit } from './visit';

/** All that follows from a route and its data, before anything is drawn. */
export interface Plan extends Pick<Answer, 'status' | 'contexts' | 'candidates' | 'bodyClasses'> {
  readonly route: PageRoute;
  readonly found: RouteData;
  readonly template: Template | undefined;
}

export function planPage(
  site: Publication,
  visit: Visit,
  route: PageRoute,
  found: RouteData,
): Plan {
  const { theme, bodyClasses: classOptions } = site.services;
  const contexts = contextsOf(route, visit.path, found.data);
  const candidates = templateCandidates(route, contexts, found.data);
  const bodyClasses = bodyClassesOf(contexts, found.data, classOptions);
  if (visit.trace) Object.assign(visit.trace, { route, data: found.data, bodyClasses });
  return {
    route,
    found,
    status: route.kind === 'error' ? route.status : 200,
    contexts,
    candidates,
    template: theme.firstTemplate(candidates),
    bodyClasses: bodyClasses.map(({ name }) => name),
  };
}

/** Throws a PlanchetteError for a mistake in the theme or in a plugin. */
export async function drawPage(site: Publication, visit: Visit, plan: Plan): Promise<Answer> {
  const { status, found, contexts, candidates, template } = plan;
  if (!template) throw missingTemplate(site, plan);
  const headers = headersOf(plan);
  const plugins = pluginsFor(site, visit, contexts, found.data);
  const data = plugins ? await withFilteredPosts(plugins) : found.data;
  const draw = (): string => new Sheet(site, visit, plan, data, plugins).draw(template);

  let body = plugins ? await plugins.paint(draw) : draw();
  if (plugins && headers['content-type'] === HTML) body = await plugins.filter('html', body);
  const bodyClasses = plugins?.bodyClasses ?? plan.bodyClasses;
  if (plugins && visit.trace) explainBodyClasses(visit.trace, bodyClasses);
  return {
    ...answer(status, headers, body),
    contexts,
    candidates,
    bodyClasses,
    template: template.name,
  };
}

function headersOf({ route, status }: Plan): Answer['headers'] {
  const type = route.kind === 'template' && route.route.contentType;
  const isShared = status === 200 && route.kind !== 'unpublished';
  return {
    'content-type': type ? contentTypeOf(type) : HTML,
    'cache-control': isShared ? CACHE.revalidate : CACHE.never,
  };
}

function missingTemplate({ parts }: Publication, { route, candidates }: Plan): PlanchetteError {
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
