import type { Soon } from '../cache/soon';
import { bodyClassesOf, explainedBodyClasses } from '../context/classes';
import { contextsOf, type PageRoute } from '../context/contexts';
import { templateCandidates } from '../context/templates';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import type { PagePlugins } from '../plugins/page-plugins';
import type { Template } from '../themes/template';
import { type Answer, CACHE, HTML } from './answer';
import { contentTypeOf } from './content-type';
import { explainBodyClasses, pluginsFor, withFilteredPosts } from './plugin-stages';
import type { Publication } from './publication';
import type { RouteData } from './route-data';
import { Sheet } from './sheet';
import type { Visit } from './visit';

/** A page's diagnostics are gathered by its visit. */
const NONE: Answer['diagnostics'] = [];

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
  if (visit.trace) {
    const bodyClasses = explainedBodyClasses(contexts, found.data, classOptions);
    Object.assign(visit.trace, { route, data: found.data, bodyClasses });
  }
  return {
    route,
    found,
    status: route.kind === 'error' ? route.status : 200,
    contexts,
    candidates,
    template: theme.firstTemplate(candidates),
    bodyClasses: bodyClassesOf(contexts, found.data, classOptions),
  };
}

/** Throws a PlanchetteError for a mistake in the theme or in a plugin. */
export function drawPage(site: Publication, visit: Visit, plan: Plan): Soon<Answer> {
  const { found, contexts, template } = plan;
  if (!template) throw missingTemplate(site, plan);
  const plugins = pluginsFor(site, visit, contexts, found.data);
  if (plugins) return drawWithPlugins(site, visit, plan, template, plugins);
  return answerWith(
    new Sheet(site, visit, plan, found.data, undefined).draw(template),
    plan,
    template,
  );
}

async function drawWithPlugins(
  site: Publication,
  visit: Visit,
  plan: Plan,
  template: Template,
  plugins: PagePlugins,
): Promise<Answer> {
  const data = await withFilteredPosts(plugins);
  let body = await plugins.paint(() => new Sheet(site, visit, plan, data, plugins).draw(template));
  if (headersOf(plan)['content-type'] === HTML) body = await plugins.filter('html', body);
  const bodyClasses = plugins.bodyClasses ?? plan.bodyClasses;
  if (visit.trace) explainBodyClasses(visit.trace, bodyClasses);
  return answerWith(body, { ...plan, bodyClasses }, template);
}

function answerWith(body: string, plan: Plan, { name }: Template): Answer {
  const { status, contexts, candidates, bodyClasses } = plan;
  const headers = headersOf(plan);
  return {
    status,
    headers,
    body,
    contexts,
    candidates,
    bodyClasses,
    template: name,
    diagnostics: NONE,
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
