import { GHOST_VERSION } from '../api/controllers';
import { bodyClassesOf } from '../context/classes';
import { contextsOf, type PageRoute } from '../context/contexts';
import { templateCandidates } from '../context/templates';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { type Fields, fieldsOf } from '../files/values';
import type { Page } from '../helpers/kit/page';
import type { Trace } from '../helpers/kit/trace';
import type { Drawing } from '../themes/engine';
import { PageBudget } from '../themes/limits';
import type { Template } from '../themes/template';
import { type Answer, CACHE, HTML } from './answer';
import { contentTypeOf } from './content-type';
import { memberView } from './members';
import type { Publication } from './publication';
import type { RouteData } from './route-data';
import type { Visit } from './visit';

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
  const chosen = candidates.find((name) => theme.template(name));
  const classes = bodyClassesOf(contexts, found.data, classOptions);
  if (visit.trace) Object.assign(visit.trace, { route, data: found.data, bodyClasses: classes });
  return {
    ...{ route, found, contexts, candidates },
    template: chosen === undefined ? undefined : theme.template(chosen),
    bodyClasses: classes.map(({ name }) => name),
  };
}

/** Throws a PlanchetteError for a mistake in the theme. */
export function drawPage(site: Publication, visit: Visit, plan: Plan): Answer {
  const { route, found, contexts, candidates, bodyClasses, template } = plan;
  if (!template) throw missingTemplate(site, plan);
  const { services, painter } = site;
  const { path, member, now, report, trace } = visit;
  const status = route.kind === 'error' ? route.status : 200;
  const page: Page = {
    ...{ path, member, now, report, trace, status, contexts },
    site: services,
    theme: services.theme,
    data: found.data,
    budget: new PageBudget(),
    onTemplate: trace && noteTemplate(trace),
    noteImages: (images) => (visit.sharedImages = images),
    renderPartial: painter.renderPartial,
  };
  const globals = globalsOf(site, visit, plan);
  if (trace) trace.globals = globals;
  const locals = {
    relativeUrl: path,
    context: contexts,
    member: globals.member,
    version: `${GHOST_VERSION}.0`,
    safeVersion: GHOST_VERSION,
    ...found.data,
  };
  const type = route.kind === 'template' && route.route.contentType;
  const isShared = status === 200 && route.kind !== 'unpublished';
  return {
    status,
    headers: {
      'content-type': type ? contentTypeOf(type) : HTML,
      'cache-control': isShared ? CACHE.revalidate : CACHE.never,
    },
    body: painter.paint(page, template, locals, globals),
    ...{ contexts, candidates, bodyClasses, template: template.name, diagnostics: [] },
  };
}

function globalsOf({ globals }: Publication, { member }: Visit, { route, found }: Plan): Fields {
  const limit = route.kind === 'list' && route.list.limit;
  return {
    ...globals,
    config: limit ? { ...fieldsOf(globals.config), posts_per_page: limit } : globals.config,
    member: memberView(member),
    page: found.page,
  };
}

function noteTemplate(trace: Trace): Drawing['onTemplate'] {
  return ({ name }, role) => {
    if (role === 'layout') trace.layouts.push(name);
    if (role === 'partial') trace.partials.add(name);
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
