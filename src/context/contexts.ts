import type { Fields } from '../files/values';
import { type Route, routeName } from '../router/route';

/** The routes that a template draws. */
export type PageRoute =
  | Extract<Route, { kind: 'list' | 'template' | 'entry' }>
  | { readonly kind: 'unpublished'; readonly context: 'preview' | 'emailPost' }
  | { readonly kind: 'error'; readonly status: number };

/** The names that `{{#is}}` can match on any site. Routes add their own. */
export const STANDARD_CONTEXTS: readonly string[] = [
  ...['home', 'index', 'paged', 'post', 'page', 'tag', 'author'],
  ...['private', 'preview', 'emailPost'],
];

/** In Ghost's order, on which some of its metadata depends. An error page has no context. */
export function contextsOf(route: PageRoute, path: string, data: Fields): string[] {
  if (route.kind === 'error') return [];
  const contexts = new Set<string>();
  if (route.kind === 'list' && route.page > 1) contexts.add('paged');
  if (path === '/') contexts.add('home');
  contexts.add(ownContext(route));
  if (path.startsWith('/private/')) contexts.add('private');
  const subject = ['page', 'post', 'tag'].find((name) => data[name]);
  if (subject) contexts.add(subject);
  return [...contexts];
}

function ownContext(route: Exclude<PageRoute, { kind: 'error' }>): string {
  switch (route.kind) {
    case 'list':
      return route.list.name;
    case 'template':
      return routeName(route.route.path);
    case 'entry':
      return route.type;
    case 'unpublished':
      return route.context;
  }
}
