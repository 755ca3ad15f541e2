import { type Fields, fieldsOf, firstText } from '../util/values';
import type { PostList } from '../router/route';
import type { PageRoute } from './contexts';

/** Template names, most specific first. The first that the theme has renders the page. */
export function templateCandidates(
  route: PageRoute,
  contexts: readonly string[],
  data: Fields,
): string[] {
  switch (route.kind) {
    case 'error':
      return [`error-${route.status}`, `error-${String(route.status)[0]}xx`, 'error'];
    case 'private':
      return ['private'];
    case 'template':
      return [...route.route.templates];
    case 'list':
      return distinct(listCandidates(route.list, contexts));
    case 'entry':
    case 'unpublished':
      return entryCandidates(contexts.includes('page'), fieldsOf(data.post));
  }
}

function listCandidates(list: PostList, contexts: readonly string[]): (string | undefined)[] {
  const isFrontPage = list.kind === 'collection' && contexts.includes('home');
  return [
    isFrontPage ? 'home' : undefined,
    ...list.templates,
    list.slug && `${list.name}-${list.slug}`,
    list.name,
    'index',
  ];
}

function entryCandidates(isPage: boolean, entry: Fields): string[] {
  const own = `${isPage ? 'page-' : 'post-'}${String(entry.slug)}`;
  const names = isPage ? [own, 'page', 'post'] : [own, 'post'];
  const custom = firstText(entry.custom_template);
  return custom ? distinct(names.toSpliced(1, 0, custom)) : names;
}

function distinct(names: readonly (string | undefined)[]): string[] {
  return names.filter((name, at): name is string => !!name && names.indexOf(name) === at);
}
