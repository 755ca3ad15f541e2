import type {
  Channel,
  Collection,
  DataResource,
  RoutesConfig,
  Taxonomy,
  TemplateRoute,
} from './config/types';
import { hasParameters, listForSlug, patternOf } from './path-parameters';
import { Permalink } from './permalink';
import { archiveOf, listOf, type PostList, type Route } from './route';

interface Ranked<Value> {
  /** Its place in routes.yaml: the lower wins. */
  readonly rank: number;
  readonly value: Value;
}

/** A path as a list sees it: its own path, and what follows that. */
interface ListPath {
  readonly base: string;
  readonly suffix: string;
  readonly page?: number;
}

interface ParameterRoute {
  readonly pattern: Permalink;
  readonly source: TemplateRoute | Channel | Collection;
}

const PAGE_PERMALINK = new Permalink('/{slug}/');

/** From a path to the routes that may match it. It knows routes.yaml, and no content. */
export class Router {
  private readonly templates = new Map<string, Ranked<Route>>();
  private readonly lists = new Map<string, Ranked<PostList>[]>();
  private readonly withParameters: Ranked<ParameterRoute>[] = [];
  private readonly permalinks: Ranked<Permalink>[] = [];
  private readonly taxonomies: readonly { taxonomy: Taxonomy; permalink: Permalink }[];
  private readonly takenOver = new Map<string, string>();

  constructor(readonly config: RoutesConfig) {
    [...config.routes, ...config.collections].forEach((source, rank) => {
      const key = source.path.toLowerCase();
      if (hasParameters(source.path)) {
        this.withParameters.push({ rank, value: { pattern: patternOf(source.path), source } });
      } else if (source.kind !== 'template') {
        this.lists.set(key, [...(this.lists.get(key) ?? []), { rank, value: listOf(source) }]);
      } else if (!this.templates.has(key)) {
        this.templates.set(key, { rank, value: { kind: 'template', route: source } });
      }
      if (source.kind === 'collection') {
        this.permalinks.push({ rank, value: new Permalink(source.permalink) });
      }
      for (const { redirect, resource, options } of source.data) {
        const taken = `${resource}/${options.slug}`;
        if (redirect && !this.takenOver.has(taken)) this.takenOver.set(taken, source.path);
      }
    });
    this.taxonomies = config.taxonomies.map((taxonomy) => ({
      taxonomy,
      permalink: new Permalink(taxonomy.permalink),
    }));
  }

  /**
   * Tries the routes that may match a path, in order, until one gives a result. `path` is decoded,
   * and has no subdirectory.
   */
  find<Result>(path: string, attempt: (route: Route) => Result | undefined): Result | undefined {
    const listPaths = listPathsOf(path);
    return (
      firstResult(this.declaredRoutes(path, listPaths), attempt) ??
      firstResult(this.impliedRoutes(path, listPaths), attempt)
    );
  }

  /** The route that has taken over a resource's own address by naming it as `data`. */
  redirectOf(resource: DataResource, slug: string | undefined): string | undefined {
    if (slug === undefined) return undefined;
    return this.takenOver.get(`${resource}/${slug}`);
  }

  /** In the order of routes.yaml. */
  private declaredRoutes(path: string, listPaths: ListPath[]): Route[] {
    const found = this.listedRoutes(path, listPaths);
    const template = this.templates.get(path.toLowerCase());
    if (template) found.push(template);
    for (const { rank, value } of this.permalinks) {
      const values = value.match(path);
      if (values) found.push({ rank, value: this.entryRoute('post', values) });
    }
    return found.sort((a, b) => a.rank - b.rank).map(({ value }) => value);
  }

  private listedRoutes(path: string, listPaths: ListPath[]): Ranked<Route>[] {
    const found: Ranked<Route>[] = [];
    for (const listPath of listPaths) {
      for (const { rank, value } of this.lists.get(listPath.base.toLowerCase()) ?? []) {
        const route = listRoute(value, listPath);
        if (route) found.push({ rank, value: route });
      }
    }
    for (const { rank, value } of this.withParameters) {
      for (const route of parameterRoutes(value, path, listPaths))
        found.push({ rank, value: route });
    }
    return found;
  }

  /** A page, then the archives. */
  private impliedRoutes(path: string, listPaths: ListPath[]): Route[] {
    const page = PAGE_PERMALINK.match(path);
    const routes = page ? [this.entryRoute('page', page)] : [];
    for (const { taxonomy, permalink } of this.taxonomies) {
      for (const listPath of listPaths) {
        const slug = permalink.match(listPath.base)?.slug;
        if (slug === undefined) continue;
        const owner = this.redirectOf(`${taxonomy.name}s`, slug);
        const route: Route | undefined = owner
          ? { kind: 'redirect', to: owner + listPath.suffix }
          : listRoute(archiveOf(taxonomy, slug, listPath.base), listPath);
        if (route) routes.push(route);
      }
    }
    return routes;
  }

  private entryRoute(type: 'post' | 'page', { slug, id }: { slug?: string; id?: string }): Route {
    const to = this.redirectOf(type === 'post' ? 'posts' : 'pages', slug);
    return to ? { kind: 'redirect', to } : { kind: 'entry', type, key: { slug, id } };
  }
}

function firstResult<Result>(
  routes: readonly Route[],
  attempt: (route: Route) => Result | undefined,
): Result | undefined {
  for (const route of routes) {
    const result = attempt(route);
    if (result) return result;
  }
  return undefined;
}

function parameterRoutes(
  { pattern, source }: ParameterRoute,
  path: string,
  listPaths: ListPath[],
): Route[] {
  if (source.kind === 'template') {
    return pattern.match(path) ? [{ kind: 'template', route: source }] : [];
  }
  return listPaths.flatMap((listPath) => {
    const values = pattern.match(listPath.base);
    return (values && listRoute(listForSlug(listOf(source), values.slug), listPath)) ?? [];
  });
}

function listPathsOf(path: string): ListPath[] {
  const whole = { base: path, suffix: '', page: 1 };
  const found = /\/(rss\/|feed\/|page\/(\d+)\/)$/.exec(path);
  if (!found) return [whole];
  const [, suffix = '', page] = found;
  return [{ base: path.slice(0, -suffix.length), suffix, page: page ? +page : undefined }, whole];
}

function listRoute(list: PostList, { base, suffix, page }: ListPath): Route | undefined {
  if (page === 1 && suffix) return { kind: 'redirect', to: base };
  if (page !== undefined) return { kind: 'list', list, page };
  if (!list.rss) return undefined;
  return suffix === 'rss/' ? { kind: 'feed', list } : { kind: 'redirect', to: `${base}rss/` };
}
