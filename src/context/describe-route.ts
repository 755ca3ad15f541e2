import type { PageRoute } from './contexts';

/** A route in a few words: `page 2 of the collection /blog/`. */
export function describeRoute(route: PageRoute): string {
  switch (route.kind) {
    case 'list': {
      const { kind, name, slug, path } = route.list;
      return `page ${route.page} of the ${slug ? `${name} "${slug}"` : `${kind} ${path}`}`;
    }
    case 'template':
      return `the route ${route.route.path}`;
    case 'entry':
      return `the ${route.type} "${route.key.slug ?? route.key.id}"`;
    case 'unpublished':
      return route.context === 'preview' ? 'the preview of a draft' : 'an email-only post';
    case 'private':
      return 'the password page';
    case 'error':
      return `error ${route.status}`;
  }
}
