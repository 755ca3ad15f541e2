import { bodyClassesOf } from '../context/classes';
import { contextsOf, type PageRoute } from '../context/contexts';
import { templateCandidates } from '../context/templates';
import type { SiteState } from '../site/site-state';
import type { Template } from '../themes/template';
import type { RequestState } from './request-state';
import type { SiteResponse } from './response';
import type { RouteData } from './route-data';

/** All that follows from a route and its data, before anything is rendered. */
export interface PagePlan extends Pick<
  SiteResponse,
  'status' | 'contexts' | 'candidates' | 'bodyClasses'
> {
  readonly route: PageRoute;
  readonly routeData: RouteData;
  readonly template: Template | undefined;
}

export function planPage(
  site: SiteState,
  request: RequestState,
  route: PageRoute,
  routeData: RouteData,
): PagePlan {
  const { theme, bodyClasses: classOptions } = site.services;
  const contexts = contextsOf(route, request.path, routeData.data);
  const candidates = templateCandidates(route, contexts, routeData.data);
  const bodyClasses = bodyClassesOf(contexts, routeData.data, classOptions);
  if (request.trace) Object.assign(request.trace, { route, data: routeData.data, bodyClasses });
  return {
    route,
    routeData,
    status: route.kind === 'error' ? route.status : 200,
    contexts,
    candidates,
    template: theme.firstTemplate(candidates),
    bodyClasses: bodyClasses.map(({ name }) => name),
  };
}
