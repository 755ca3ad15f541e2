import type { Diagnostic } from '../diagnostics/diagnostic';
import { decodePath } from '../router/request-path';
import { ApiError } from '../api/errors';
import { auditRouting } from './audit';
import { catalogueOf, feedUrls, pageUrls } from './catalogue';
import { planPage } from './draw';
import type { Publication } from './publication';
import { resolvePath } from './resolve';
import { Visit } from './visit';

/** Gives the 404 page on any site. */
export const UNKNOWN_PATH = '/planchette-no-such-page/';

export interface Outline {
  readonly path: string;
  readonly contexts: readonly string[];
  /** Null when the theme has none of the candidates. */
  readonly template: string | null;
}

/** Questions about a whole site. Each visits all of its content, so ask once and keep the answer. */
export class Survey {
  private readonly catalogue;

  constructor(private readonly site: Publication) {
    this.catalogue = catalogueOf(site);
  }

  /** Every post, page, page of a list and custom route. */
  urls(): string[] {
    return pageUrls(this.site, this.catalogue);
  }

  feedUrls(): string[] {
    return feedUrls(this.site, this.catalogue);
  }

  /** The contexts and template of every URL, without drawing any. */
  outline(): Outline[] {
    return this.urls().map((url) => outlineOf(this.site, url));
  }

  /** Everything that is wrong before any page is drawn. */
  diagnostics(): Diagnostic[] {
    const { theme, content, routes, redirects } = this.site.parts;
    return [
      ...theme.diagnostics(),
      ...content.diagnostics,
      ...routes.diagnostics,
      ...redirects.diagnostics,
      ...this.site.notes,
      ...auditRouting(this.site, this.catalogue),
    ];
  }
}

export function outlineOf(site: Publication, url: string): Outline {
  const path = site.config.url.pathOf(url) ?? url;
  const visit = new Visit(path, '', undefined, site.clock);
  try {
    const resolved = resolvePath(site, visit, decodePath(path) ?? path);
    if (resolved.kind === 'page') {
      const { contexts, template } = planPage(site, visit, resolved.route, resolved.found);
      return { path: url, contexts, template: template?.name ?? null };
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
  }
  return { path: url, contexts: [], template: null };
}
