import type { Channel, Collection, DataQuery, Taxonomy, TemplateRoute } from './config/types';

/** A collection, a channel, or one tag's or author's archive. */
export interface PostList {
  readonly kind: 'collection' | 'channel' | 'taxonomy';
  /** Its context: `index`, `tag`, `author`, or its path without slashes. */
  readonly name: string;
  readonly path: string;
  readonly slug?: string;
  readonly filter?: string;
  readonly order?: string;
  readonly limit?: number | 'all';
  readonly rss: boolean;
  readonly templates: readonly string[];
  readonly data: readonly DataQuery[];
}

/** What a path may be. Whether the content exists is for the API to say. */
export type Route =
  | { readonly kind: 'list'; readonly list: PostList; readonly page: number }
  | { readonly kind: 'feed'; readonly list: PostList }
  | { readonly kind: 'template'; readonly route: TemplateRoute }
  | {
      readonly kind: 'entry';
      readonly type: 'post' | 'page';
      readonly key: { readonly slug?: string; readonly id?: string };
    }
  | { readonly kind: 'redirect'; readonly to: string };

export function routeName(path: string): string {
  return path === '/' ? 'index' : path.replaceAll('/', '');
}

export function listOf(source: Collection | Channel): PostList {
  return { ...source, name: routeName(source.path) };
}

export function archiveOf({ name }: Taxonomy, slug: string, path: string): PostList {
  const term = `'${slug.replace(/['"\\]/g, '')}'`;
  const isTag = name === 'tag';
  const options = { slug, ...(isTag && { visibility: 'public' }) };
  return {
    kind: 'taxonomy',
    name,
    path,
    slug,
    filter: isTag ? `tags:${term}+tags.visibility:public` : `authors:${term}`,
    rss: true,
    templates: [],
    data: [{ name, resource: `${name}s`, type: 'read', redirect: false, options }],
  };
}
