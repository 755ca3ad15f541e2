/** The hooks that run before and after a template. */
import { type Fields, recordsOf } from '../util/values';
import type { Trace } from '../helpers/runtime/trace';
import { PagePlugins } from '../plugins/page-plugins';
import type { Post } from '../plugins/types';
import type { SiteState } from '../site/site-state';
import type { RequestState } from './request-state';

export function pluginsFor(
  { renderer: { plugins } }: SiteState,
  { path, member, trace }: RequestState,
  contexts: readonly string[],
  data: Fields,
): PagePlugins | undefined {
  if (!plugins) return undefined;
  const page = { path, contexts: [...contexts], data, member: member && { ...member } };
  return new PagePlugins(plugins, page, trace?.pluginChanges);
}

/** The page's data after the `posts` hook. An entry goes through it as a list of one. */
export async function withFilteredPosts(plugins: PagePlugins): Promise<Fields> {
  const { data } = plugins.page;
  const entry = data.post ?? data.page;
  const posts = Array.isArray(data.posts) ? data.posts : entry && [entry];
  if (!posts || !plugins.host.filters.has('posts')) return data;

  const filtered = await plugins.filter('posts', recordsOf(posts).map(withOwnRelations));
  const names = ['post', 'page'].filter((name) => data[name] === entry);
  // A list keeps what routes.yaml has put on it, such as its pagination.
  const extras = Object.entries(posts).filter(([key]) => Number.isNaN(Number(key)));
  const changed = Array.isArray(data.posts)
    ? { posts: Object.assign([...filtered], Object.fromEntries(extras)) }
    : Object.fromEntries(names.map((name) => [name, filtered[0] ?? entry]));
  plugins.page = { ...plugins.page, data: { ...data, ...changed } };
  return plugins.page.data;
}

/** Tags, authors and tiers are shared between pages, and frozen. These are the filter's to change. */
function withOwnRelations(post: Fields): Post {
  const own: Record<string, unknown> = { ...post };
  for (const name of ['tag', 'author', 'tier']) {
    if (!Array.isArray(post[`${name}s`])) continue;
    const copies = recordsOf(post[`${name}s`]).map((each) => ({ ...each }));
    own[`${name}s`] = copies;
    if (post[`primary_${name}`]) own[`primary_${name}`] = copies[0];
  }
  return own as Post;
}

export function explainBodyClasses(trace: Trace, names: readonly string[]): void {
  const addedBy = (name: string): string | undefined =>
    trace.pluginChanges.find(
      ({ hook, after }) => hook === 'body_class' && (after as string[]).includes(name),
    )?.plugin;
  const { bodyClasses: own } = trace;
  trace.bodyClasses = names.map(
    (name) =>
      own.find((each) => each.name === name) ?? { name, reason: `the plugin "${addedBy(name)}"` },
  );
}
