/** Paths of routes and collections with a `:name` segment, which stands for any one segment. */
import { Permalink } from './permalink';
import type { PostList } from './route';

const PARAMETER = /\/:(\w+)/g;

export function hasParameters(path: string): boolean {
  return path.search(PARAMETER) >= 0;
}

export function patternOf(path: string): Permalink {
  return new Permalink(path.replace(PARAMETER, '/{$1}'));
}

/** Puts the request's `:slug` in the place of `%s`, less anything that a filter would read as syntax. */
export function listForSlug(list: PostList, requested: string | undefined): PostList {
  if (requested === undefined) return list;
  const slug = requested.replace(/[^\p{L}\p{N}_-]/gu, '');
  const fill = <Value>(value: Value): Value | string =>
    typeof value === 'string' ? value.replaceAll('%s', slug) : value;
  const data = list.data.map((query) => {
    const options = Object.entries(query.options).map(([name, value]) => [name, fill(value)]);
    return { ...query, options: Object.fromEntries(options) as typeof query.options };
  });
  return { ...list, filter: fill(list.filter), data };
}
