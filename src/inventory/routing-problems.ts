import { ApiError } from '../api/errors';
import type { Diagnostic, Place, Problem } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { someOf } from '../diagnostics/wording';
import { isPartlyIgnored } from '../helpers/query/filter-text';
import type { Channel, Collection, DataQuery, TemplateRoute } from '../router/config/types';
import { hasParameters } from '../router/path-parameters';
import { listOf } from '../router/route';
import { type SiteUrls, requestPath } from './urls';
import { DEMO_CONTENT } from '../site/options';
import type { SiteState } from '../site/site-state';
import { isMissing, listData, listPage, templateData } from '../render/route-data';

type DeclaredRoute = TemplateRoute | Channel | Collection;

/** What is wrong with the routes and redirects, given this theme and this content. */
export function routingProblems(site: SiteState, siteUrls: SiteUrls): Diagnostic[] {
  const { routes, collections } = site.parts.routes.config;
  return [
    ...[...routes, ...collections].flatMap((each) => [
      ...missingTemplates(site, each),
      // The queries of an open path are whole only once a request gives the slug.
      ...(hasParameters(each.path) ? [] : failingQueries(site, each)),
    ]),
    ...unclaimedPosts(site),
    ...collisions(site, siteUrls),
    ...hiddenPages(site, siteUrls),
  ];
}

const warning = (problem: Problem): Diagnostic => ({ severity: 'warning', ...problem });

function placeIn({ parts }: SiteState, { kind, path }: DeclaredRoute, key: string): Place {
  return parts.routes.placeOf([kind === 'collection' ? 'collections' : 'routes', path, key]);
}

function missingTemplates(site: SiteState, source: DeclaredRoute): Diagnostic[] {
  const { theme, routes } = site.parts;
  const { kind, path, templates } = source;
  const [first = ''] = templates;
  const isFatal = kind === 'template';
  const isUsable = templates.some((name) => theme.template(name)) || (!isFatal && !first);
  if (isUsable || !routes.file) return [];
  const files = templates.map((name) => `${name}.hbs`).join(' or ');
  const effect = isFatal ? 'so it gives an error page' : 'so another template renders it';
  return [
    {
      code: 'missing-template',
      severity: isFatal ? 'error' : 'warning',
      message: `${path} ${files ? `needs ${files}, which the theme lacks` : 'names no template'}, ${effect}.`,
      hint: first
        ? (didYouMean(first, theme.templateNames()) ?? `Create ${first}.hbs.`)
        : 'Add one.',
      ...placeIn(site, source, 'template'),
    },
  ];
}

function failingQueries(site: SiteState, source: DeclaredRoute): Diagnostic[] {
  const { services, clock } = site;
  const user = { role: 'site', now: clock } as const;
  const attempt = (key: string, run: () => unknown, query?: DataQuery): Diagnostic[] => {
    try {
      run();
      return [];
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const place = placeIn(site, source, key);
      if (!isMissing(error)) {
        const { message, hint } = error;
        return [{ code: 'bad-filter', severity: 'error', message, hint, ...place }];
      }
      const slug = query?.options.slug;
      const message = slug
        ? `${source.path} is not found, because no published ${query.resource.slice(0, -1)} has the slug "${slug}".`
        : `${source.path} is not found, because of its ${key}. ${error.message}`;
      const hint = query && 'Name something that is published, by its slug.';
      return [warning({ code: 'missing-route-data', message, hint, ...place })];
    }
  };
  const attemptEach = (run: (data: DataQuery[]) => unknown): Diagnostic[] =>
    source.data.flatMap((query) => attempt('data', () => run([query]), query));
  if (source.kind === 'template') {
    return attemptEach((data) => templateData({ ...source, data }, services, user));
  }

  const list = listOf(source);
  const found = [
    ...attempt('filter', () => listPage(list, { page: 1, limit: 1, fields: 'id' }, services, user)),
    ...attemptEach((data) => listData({ ...list, data }, { posts: [] }, services, user)),
  ];
  if (!list.filter || !isPartlyIgnored(list.filter)) return found;
  const message = `Ghost ignores what is in needless brackets when it lists ${source.path}.`;
  const hint = 'Remove the outermost pair.';
  return [
    ...found,
    warning({ code: 'ignored-filter', message, hint, ...placeIn(site, source, 'filter') }),
  ];
}

function unclaimedPosts({ config, parts, services }: SiteState): Diagnostic[] {
  const { content, routes } = parts;
  const slugs = content.tables.posts
    .all()
    .filter((post) => !services.addresses.ownerOf(post))
    .map(({ record }) => record.slug);
  if (slugs.length === 0) return [];
  const subject = slugs.length === 1 ? '1 post, so it has' : `${slugs.length} posts, so they have`;
  const message = `No collection takes ${subject} no address: ${someOf(slugs)}.`;
  const hint =
    config.content === DEMO_CONTENT
      ? "These routes may be made for other content than the demo's. Pass --content, or see the demo's posts with: planchette dev --scenario default-routes"
      : 'Add a last collection with no filter.';
  return [warning({ code: 'unclaimed-posts', message, hint, ...routes.placeOf(['collections']) })];
}

function collisions({ parts }: SiteState, { served, displaced }: SiteUrls): Diagnostic[] {
  const declaredAt = new Map(served.map(({ path, keys }) => [path, keys]));
  return displaced.flatMap(({ owner: { path, label, keys }, hiddenBy }) => {
    const place = parts.routes.placeOf(keys ?? declaredAt.get(path) ?? []);
    if (hiddenBy) {
      const message = `${path} is the address of both ${hiddenBy} and ${label}; the second is hidden.`;
      const hint = 'Give one of them another slug or path.';
      return [warning({ code: 'url-collision', message, hint, ...place })];
    }
    // A declared route that is not served lacks its data, which `failingQueries` reports.
    if (keys) return [];
    const message = `No request can reach ${label} at ${path}.`;
    const hint = 'A slug takes lower-case letters, digits, hyphens and underscores.';
    return [warning({ code: 'unreachable-url', message, hint })];
  });
}

function hiddenPages(site: SiteState, { served }: SiteUrls): Diagnostic[] {
  const { redirects } = site.parts;
  const hidden = new Map(redirects.rules.map((rule) => [rule, [] as string[]]));
  for (const { path } of hidden.size > 0 ? served : []) {
    const url = requestPath(site, path);
    const rule = redirects.match(url, '')?.rule;
    if (rule) hidden.get(rule)?.push(url);
  }
  return [...hidden]
    .filter(([, urls]) => urls.length > 0)
    .map(([{ from, place }, urls]) => {
      const pages = urls.length === 1 ? 'a real page' : `${urls.length} real pages`;
      const message = `The redirect from ${from} hides ${pages}: ${someOf(urls)}.`;
      const hint = 'Remove the rule, or anchor it with ^ and $ so that it matches less.';
      return warning({ code: 'redirect-hides-page', message, hint, ...place });
    });
}
