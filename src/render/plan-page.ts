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
  readonly found: RouteData;
  readonly template: Template | undefined;
}

export function planPage(
  site: SiteState,
  request: RequestState,
  route: PageRoute,
  found: RouteData,
): PagePlan {
  const { theme, bodyClasses: classOptions } = site.services;
  const contexts = contextsOf(route, request.path, found.data);
  const candidates = templateCandidates(route, contexts, found.data);
  const bodyClasses = bodyClassesOf(contexts, found.data, classOptions);
  if (request.trace) Object.assign(request.trace, { route, data: found.data, bodyClasses });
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
