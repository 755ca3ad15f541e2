import type { Fields } from '../util/values';
import { type Route, routeName } from '../router/route';

/** The routes that a template renders. */
export type PageRoute =
  | Extract<Route, { kind: 'list' | 'template' | 'entry' }>
  | { readonly kind: 'unpublished'; readonly context: 'preview' | 'emailPost' }
  | { readonly kind: 'private' }
  | { readonly kind: 'error'; readonly status: number };

/** The names that `{{#is}}` can match on any site. Routes add their own. */
export const STANDARD_CONTEXTS: readonly string[] = [
  ...['home', 'index', 'paged', 'post', 'page', 'tag', 'author'],
  ...['private', 'preview', 'emailPost'],
];

/** In Ghost's order, on which some of its metadata depends. An error page has no context. */
export function contextsOf(route: PageRoute, path: string, data: Fields): string[] {
  if (route.kind === 'error') return [];
  if (route.kind === 'private') return ['private'];
  const contexts = [
    route.kind === 'list' && route.page > 1 ? 'paged' : undefined,
    path === '/' ? 'home' : undefined,
    ownContext(route),
    path.startsWith('/private/') ? 'private' : undefined,
    ['page', 'post', 'tag'].find((name) => data[name]),
  ];
  return [...new Set(contexts)].filter((name) => name !== undefined);
}

/** The contexts that metadata asks about, many times a page. `entry` is a post or a page. */
export type ContextFlags = Readonly<
  Record<'home' | 'paged' | 'post' | 'page' | 'entry' | 'tag' | 'author', boolean>
>;

export function flagsOf(contexts: readonly string[]): ContextFlags {
  const post = contexts.includes('post');
  const page = contexts.includes('page');
  return {
    home: contexts.includes('home'),
    paged: contexts.includes('paged'),
    post,
    page,
    entry: post || page,
    tag: contexts.includes('tag'),
    author: contexts.includes('author'),
  };
}

function ownContext(route: Exclude<PageRoute, { kind: 'error' | 'private' }>): string {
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
