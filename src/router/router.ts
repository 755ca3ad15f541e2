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

interface OpenRoute {
  readonly pattern: Permalink;
  readonly source: TemplateRoute | Channel | Collection;
}

const PAGE_PERMALINK = new Permalink('/{slug}/');

/** From a path to the routes that may answer it. It knows routes.yaml, and no content. */
export class Router {
  private readonly templates = new Map<string, Ranked<Route>>();
  private readonly lists = new Map<string, Ranked<PostList>[]>();
  private readonly open: Ranked<OpenRoute>[] = [];
  private readonly permalinks: Ranked<Permalink>[] = [];
  private readonly taxonomies: readonly { taxonomy: Taxonomy; permalink: Permalink }[];
  private readonly takenOver = new Map<string, string>();

  constructor(readonly config: RoutesConfig) {
    [...config.routes, ...config.collections].forEach((source, rank) => {
      const key = source.path.toLowerCase();
      if (hasParameters(source.path)) {
        this.open.push({ rank, value: { pattern: patternOf(source.path), source } });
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
   * Tries the routes that may answer a path, in order, until one gives a result. `path` is decoded,
   * and has no subdirectory.
   */
  find<Result>(path: string, attempt: (route: Route) => Result | undefined): Result | undefined {
    const readings = listReadings(path);
    return (
      firstResult(this.declaredRoutes(path, readings), attempt) ??
      firstResult(this.impliedRoutes(path, readings), attempt)
    );
  }

  /** The route that has taken over a resource's own address by naming it as `data`. */
  redirectOf(resource: DataResource, slug: string | undefined): string | undefined {
    if (slug === undefined) return undefined;
    return this.takenOver.get(`${resource}/${slug}`);
  }

  /** In the order of routes.yaml. */
  private declaredRoutes(path: string, readings: ListPath[]): Route[] {
    const found = this.listedRoutes(path, readings);
    const template = this.templates.get(path.toLowerCase());
    if (template) found.push(template);
    for (const { rank, value } of this.permalinks) {
      const values = value.match(path);
      if (values) found.push({ rank, value: this.entryRoute('post', values) });
    }
    return found.sort((a, b) => a.rank - b.rank).map(({ value }) => value);
  }

  private listedRoutes(path: string, readings: ListPath[]): Ranked<Route>[] {
    const found: Ranked<Route>[] = [];
    for (const reading of readings) {
      for (const { rank, value } of this.lists.get(reading.base.toLowerCase()) ?? []) {
        const route = listRoute(value, reading);
        if (route) found.push({ rank, value: route });
      }
    }
    for (const { rank, value } of this.open) {
      for (const route of openRoutes(value, path, readings)) found.push({ rank, value: route });
    }
    return found;
  }

  /** A page, then the archives. */
  private impliedRoutes(path: string, readings: ListPath[]): Route[] {
    const page = PAGE_PERMALINK.match(path);
    const routes = page ? [this.entryRoute('page', page)] : [];
    for (const { taxonomy, permalink } of this.taxonomies) {
      for (const reading of readings) {
        const slug = permalink.match(reading.base)?.slug;
        if (slug === undefined) continue;
        const owner = this.redirectOf(`${taxonomy.name}s`, slug);
        const route: Route | undefined = owner
          ? { kind: 'redirect', to: owner + reading.suffix }
          : listRoute(archiveOf(taxonomy, slug, reading.base), reading);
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

function openRoutes({ pattern, source }: OpenRoute, path: string, readings: ListPath[]): Route[] {
  if (source.kind === 'template') {
    return pattern.match(path) ? [{ kind: 'template', route: source }] : [];
  }
  return readings.flatMap((reading) => {
    const values = pattern.match(reading.base);
    return (values && listRoute(listForSlug(listOf(source), values.slug), reading)) ?? [];
  });
}

function listReadings(path: string): ListPath[] {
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
