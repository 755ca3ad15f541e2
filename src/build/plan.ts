import type { Report } from '../diagnostics/diagnostic';
import { requestPath } from '../inventory/urls';
import { contentTypeOf } from '../render/content-type';
import { LLMS_PATHS } from '../render/markdown-pages';
import type { SiteState } from '../site/site-state';
import { respond } from '../render/respond';
import { isMissingPage, type SiteIndex, UNKNOWN_PATH } from '../inventory/site-index';
import { OutputPaths } from './output-paths';
import {
  addressOf,
  documentFile,
  extensionOf,
  INDEX,
  nameOf,
  NO_JEKYLL,
  pageFile,
} from './file-names';
import { headersFile } from './headers-file';
import { type Host, isFor } from './hosts';
import { forceChecker, redirectsFile } from './redirects-file';
import { markdownAddresses } from './markdown-pages';
import { inRenderOrder } from './job-order';
import { type HostRule, hostRulesOf } from './redirect-rules';
import { themeFileNames } from './theme-files';
import type { Job } from './job';

export interface BuildPlan {
  readonly jobs: readonly Job[];
  /** `_redirects`, `_headers` and `.nojekyll`. */
  readonly hostFiles: ReadonlyMap<string, string>;
  readonly outputPaths: OutputPaths;
}

const SEARCH_INDEXES = ['posts', 'tags', 'authors'];
const NOT_FOUND_PATHS = ['/404/', UNKNOWN_PATH];

/** Everything that follows from the content, routes and theme, before a page is rendered. */
export async function planBuild(
  site: SiteState,
  siteIndex: SiteIndex,
  report: Report,
  target?: Host,
): Promise<BuildPlan> {
  const { url, apiKey } = site.config;
  const outputPaths = new OutputPaths(report);
  const jobs: Job[] = [];
  const rewrites: HostRule[] = [];
  const types = new Map<string, string>();
  const add = (kind: Job['kind'], address: string, file: string | undefined): void => {
    if (outputPaths.reserve(file, address)) jobs.push({ kind, address, file });
  };
  const addDocument = (address: string, type: string, query = ''): void => {
    const name = nameOf(address, url);
    const file = name === undefined ? undefined : documentFile(name, type);
    if (!outputPaths.reserve(file, address)) return;
    const htmlCopy = `${name}${INDEX}`;
    const hasHtmlCopy =
      /^(json|xml)$/.test(extensionOf(type)) && outputPaths.reserveIfFree(htmlCopy, address);
    jobs.push({
      kind: 'document',
      address: address + query,
      file,
      ...(hasHtmlCopy && { htmlCopy }),
    });
    if (hasHtmlCopy) types.set(address, type);
    else rewrites.push({ from: address, to: addressOf(file, url), status: 200 });
  };

  // The index of posts is the longest job, so it starts first.
  for (const index of SEARCH_INDEXES) {
    const address = url.to(`/ghost/api/content/search-index/${index}/`);
    addDocument(address, contentTypeOf('json'), `?key=${encodeURIComponent(apiKey)}`);
  }
  const routeTypes = typesOfRoutes(site);
  const pages = new Set(siteIndex.urls());
  for (const address of pages) {
    const [type, name] = [routeTypes.get(address), nameOf(address, url)];
    if (type) addDocument(address, type);
    else add('page', address, name === undefined ? name : name + INDEX);
  }
  for (const address of siteIndex.feedUrls()) {
    if (!pages.has(address)) addDocument(address, contentTypeOf('application/rss+xml'));
  }
  for (const address of await markdownAddresses(site, pages)) {
    add('file', address, nameOf(address, url));
  }
  for (const file of fileNames(site)) {
    const address = addressOf(file, url);
    if (!site.parts.redirects.match(address, '')) add('file', address, file);
  }
  const notFound = findNotFoundAddress(site);
  if (notFound && !outputPaths.has('404.html')) add('not-found', notFound, '404.html');

  const rules = [
    ...hostRulesOf(site, (address) => pages.has(address), target, report),
    ...(await routeDataRedirects(site)),
  ];
  const takenOver = new Set(rules.map(({ from }) => from));
  const served = jobs
    .filter(({ kind }) => kind !== 'not-found')
    .map(({ address }) => address.replace(/\?.*/s, ''))
    .filter((address) => !takenOver.has(address) && !site.parts.redirects.match(address, ''));
  for (const { from, isPattern } of rules) {
    const name = isPattern ? undefined : nameOf(from, url);
    if (name !== undefined && outputPaths.reserveIfFree(pageFile(name), from)) {
      jobs.push({ kind: 'redirect', address: from, file: pageFile(name) });
    }
  }
  const hostFiles = hostFilesOf({ rewrites, rules, types, served }, target, report).filter(
    ([file]) => outputPaths.reserve(file, `the host's ${file}`),
  );
  const { addresses } = site.services;
  const posts = site.parts.content.tables.posts
    .all()
    .map((post) => requestPath(site, addresses.ofEntry(post)));
  return { jobs: inRenderOrder(jobs, posts), outputPaths, hostFiles: new Map(hostFiles) };
}

interface HostNeeds {
  readonly rewrites: readonly HostRule[];
  readonly rules: readonly HostRule[];
  readonly types: ReadonlyMap<string, string>;
  /** The addresses that have content, and do not redirect. */
  readonly served: readonly string[];
}

function hostFilesOf(
  { rewrites, rules, types, served }: HostNeeds,
  target: Host | undefined,
  report: Report,
): [file: string, text: string][] {
  if (target === 'github-pages') {
    for (const { from, to } of rewrites) {
      const message = `GitHub Pages has no rewrites, so ${from} is found only as ${to}.`;
      const hint = 'Link to that address.';
      report({ code: 'redirect-not-expressible', severity: 'warning', message, hint });
    }
    return [[NO_JEKYLL, '']];
  }
  const files = Object.entries({
    _redirects: redirectsFile([...rewrites, ...rules], forceChecker(served), target, report),
    _headers: headersFile(types, served, target, report),
  }).filter(([, text]) => text);
  return isFor('github-pages', target) ? [...files, [NO_JEKYLL, '']] : files;
}

/** Of the custom routes that are not HTML. */
function typesOfRoutes(site: SiteState): Map<string, string> {
  return new Map(
    site.parts.routes.config.routes.flatMap((route) => {
      const type =
        route.kind === 'template' && route.contentType && contentTypeOf(route.contentType);
      return type && extensionOf(type) !== 'html' ? [[requestPath(site, route.path), type]] : [];
    }),
  );
}

function fileNames(site: SiteState): Set<string> {
  const generated = [
    ...['/robots.txt', '/sitemap.xsl', '/favicon.ico'],
    ...(site.services.hasMarkdownPages ? LLMS_PATHS : []),
    ...site.sitemaps.paths(),
    ...site.publicFiles().keys(),
  ];
  return new Set([...generated.map((each) => each.slice(1)), ...themeFileNames(site)]);
}

function findNotFoundAddress(site: SiteState): string | undefined {
  return NOT_FOUND_PATHS.map((each) => site.config.url.to(each)).find(
    (address) => !site.parts.redirects.match(address, '') && isMissingPage(site, address),
  );
}

/** The old addresses of what a route has taken over by naming it as `data`. */
async function routeDataRedirects(site: SiteState): Promise<HostRule[]> {
  const { routes, collections } = site.parts.routes.config;
  const { tables } = site.parts.content;
  const { addresses } = site.services;
  const paths = [...routes, ...collections]
    .flatMap(({ data }) => data.filter(({ redirect }) => redirect))
    .flatMap(({ resource, options }) => {
      const slug = String(options.slug);
      if (resource === 'posts' || resource === 'pages') {
        const entry = tables[resource].find('slug', slug);
        return entry ? [addresses.ofEntry(entry)] : [];
      }
      const term = tables[resource].find('slug', slug);
      const archive = term && addresses[resource === 'tags' ? 'ofTag' : 'ofAuthor'](term);
      return archive ? [archive, `${archive}rss/`] : [];
    });
  const rules: HostRule[] = [];
  for (const from of paths.map((each) => requestPath(site, each))) {
    const { status, headers } = await respond(site, from);
    if (headers.location) rules.push({ from, to: headers.location, status });
  }
  return rules;
}
