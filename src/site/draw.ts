import { GHOST_VERSION } from '../api/controllers';
import type { Soon } from '../cache/soon';
import { bodyClassesOf, explainedBodyClasses } from '../context/classes';
import { contextsOf, flagsOf, type PageRoute } from '../context/contexts';
import { templateCandidates } from '../context/templates';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { type Fields, fieldsOf } from '../files/values';
import type { Page } from '../helpers/kit/page';
import type { Frame } from '../themes/frame';
import { PageBudget } from '../themes/limits';
import type { Template } from '../themes/template';
import { type Answer, CACHE, HTML } from './answer';
import { contentTypeOf } from './content-type';
import { memberView } from './members';
import { explainBodyClasses, pluginsFor, withFilteredPosts } from './plugin-stages';
import type { Publication } from './publication';
import type { RouteData } from './route-data';
import type { Visit } from './visit';

const FULL_VERSION = `${GHOST_VERSION}.0`;

/** All that follows from a route and its data, before anything is drawn. */
export interface Plan extends Pick<Answer, 'contexts' | 'candidates' | 'bodyClasses'> {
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
    contexts,
    candidates,
    template: theme.firstTemplate(candidates),
    bodyClasses: bodyClassesOf(contexts, found.data, classOptions),
  };
}

/** Throws a PlanchetteError for a mistake in the theme or in a plugin. */
export function drawPage(site: Publication, visit: Visit, plan: Plan): Soon<Answer> {
  const { route, found, contexts, candidates, template } = plan;
  if (!template) throw missingTemplate(site, plan);
  const status = route.kind === 'error' ? route.status : 200;
  const type = route.kind === 'template' && route.route.contentType;
  const isShared = status === 200 && route.kind !== 'unpublished';
  const headers = {
    'content-type': type ? contentTypeOf(type) : HTML,
    'cache-control': isShared ? CACHE.revalidate : CACHE.never,
  };
  const answerWith = (body: string, bodyClasses: Answer['bodyClasses']): Answer => ({
    status,
    headers,
    body,
    contexts,
    candidates,
    bodyClasses,
    template: template.name,
    diagnostics: [],
  });

  const plugins = pluginsFor(site, visit, contexts, found.data);
  const draw = (data: Fields): string =>
    paint(site, visit, plan, { template, status, data, plugins });
  if (!plugins) return answerWith(draw(found.data), plan.bodyClasses);
  return withFilteredPosts(plugins).then(async (data) => {
    let body = await plugins.paint(() => draw(data));
    if (headers['content-type'] === HTML) body = await plugins.filter('html', body);
    const bodyClasses = plugins.bodyClasses ?? plan.bodyClasses;
    if (visit.trace) explainBodyClasses(visit.trace, bodyClasses);
    return answerWith(body, bodyClasses);
  });
}

function paint(
  site: Publication,
  visit: Visit,
  plan: Plan,
  {
    template,
    status,
    data,
    plugins,
  }: Pick<Page, 'status' | 'data' | 'plugins'> & { template: Template },
): string {
  const { services, painter } = site;
  const { path, member, now, report, trace } = visit;
  const { contexts } = plan;
  const globals = globalsOf(site, visit, plan);
  const sharesPieces = !member && !trace && !plugins;
  const { posts_per_page: postsPerPage } = fieldsOf(globals.config);
  const page: Page = {
    path,
    member,
    now,
    report,
    trace,
    status,
    contexts,
    bodyClasses: plan.bodyClasses,
    is: flagsOf(contexts),
    data,
    plugins,
    site: services,
    theme: services.theme,
    budget: new PageBudget(),
    onTemplate: ({ name }, role) => {
      if (role === 'partial') trace?.partials.add(name);
      if (role !== 'layout') return;
      plugins?.requireNoGaps();
      trace?.layouts.push(name);
    },
    shelf: sharesPieces ? services.kept.shelfFor(contexts, postsPerPage) : undefined,
    changeableReads: () => visit.changeableReads,
    noteImages: (images) => (visit.sharedImages = images),
    renderPartial: painter.renderPartial,
    resume: (draw) => painter.resume(page, draw),
  };
  trace?.templates.add(template.name);
  if (trace) Object.assign(trace, { globals, data }).forgetPass();
  const locals = (): Frame => ({
    relativeUrl: path,
    context: contexts,
    member: globals.member,
    version: FULL_VERSION,
    safeVersion: GHOST_VERSION,
    ...data,
  });
  return painter.paint(page, template, locals, globals);
}

function globalsOf({ globals }: Publication, { member }: Visit, { route, found }: Plan): Fields {
  const limit = route.kind === 'list' && route.list.limit;
  return {
    site: globals.site,
    labs: globals.labs,
    custom: globals.custom,
    config: limit ? { ...fieldsOf(globals.config), posts_per_page: limit } : globals.config,
    member: memberView(member),
    page: found.page,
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
