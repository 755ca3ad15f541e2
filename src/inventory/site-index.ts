import type { Diagnostic } from '../diagnostics/diagnostic';
import { OutsideFiles } from '../files/outside-files';
import { decodePath } from '../router/request-path';
import { MAX_SEARCH_ROWS } from '../api/controllers';
import { ApiError } from '../api/errors';
import { routingProblems } from './routing-problems';
import { findUrls, feedUrls, pageUrls } from './urls';
import { type PagePlan, planPage } from '../render/plan-page';
import type { SiteState } from '../site/site-state';
import { type Resolved, resolvePath } from '../render/resolve';
import { RequestState } from '../render/request-state';

/** Gives the 404 page on any site. */
export const UNKNOWN_PATH = '/planchette-no-such-page/';

export interface PageOutline {
  readonly path: string;
  readonly contexts: readonly string[];
  /** Null when the theme has none of the candidates. */
  readonly template: string | null;
}

/** Lists the URLs and problems of a whole site. Each method reads all content, so keep its result. */
export class SiteIndex {
  private readonly siteUrls;

  constructor(private readonly site: SiteState) {
    this.siteUrls = findUrls(site);
  }

  /** Every post, page, page of a list and custom route. */
  urls(): string[] {
    return pageUrls(this.site, this.siteUrls);
  }

  feedUrls(): string[] {
    return feedUrls(this.site, this.siteUrls);
  }

  /** The contexts and template of every URL, without rendering any. */
  outline(): PageOutline[] {
    return this.urls().map((url) => outlineOf(this.site, url));
  }

  /** Everything that is wrong before any page is rendered. */
  diagnostics(): Diagnostic[] {
    const { theme, content, routes, redirects } = this.site.parts;
    return [
      ...theme.diagnostics(),
      ...this.site.themeFiles().diagnostics(),
      ...content.diagnostics,
      ...routes.diagnostics,
      ...redirects.diagnostics,
      ...this.site.diagnostics,
      ...searchLimitNote(this.site),
      ...routingProblems(this.site, this.siteUrls),
    ].map(new OutsideFiles(this.site.config.outsideFiles).censor);
  }
}

function searchLimitNote({ parts }: SiteState): Diagnostic[] {
  if (parts.content.tables.posts.all().length <= MAX_SEARCH_ROWS) return [];
  const message = `As on Ghost, search finds only the ${MAX_SEARCH_ROWS.toLocaleString('en')} most recently updated posts.`;
  return [{ code: 'search-limit', severity: 'info', message }];
}

export function outlineOf(site: SiteState, url: string): PageOutline {
  const plan = planOf(site, url);
  return { path: url, contexts: plan?.contexts ?? [], template: plan?.template?.name ?? null };
}

/** Undefined if the URL gives no page. */
export function planOf(site: SiteState, url: string): PagePlan | undefined {
  const request = requestFor(site, url);
  const resolved = resolveQuietly(site, request);
  if (resolved?.kind !== 'page') return undefined;
  return planPage(site, request, resolved.route, resolved.routeData);
}

/** Whether the routes leave this URL to an error page. If a query fails, requesting it says why. */
export function isMissingPage(site: SiteState, url: string): boolean {
  const resolved = resolveQuietly(site, requestFor(site, url));
  return !resolved || resolved.kind === 'missing';
}

function requestFor(site: SiteState, url: string): RequestState {
  return new RequestState(site.config.url.pathOf(url) ?? url, '', undefined, site.clock);
}

/** Undefined if a query of the route fails. */
function resolveQuietly(site: SiteState, request: RequestState): Resolved | undefined {
  try {
    return resolvePath(site, request, decodePath(request.path) ?? request.path);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return undefined;
  }
}
