import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { templateCandidates } from '../context/templates';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { routingProblems } from '../inventory/routing-problems';
import { findUrls, feedUrls, pageUrls } from '../inventory/urls';
import type { SiteState } from '../site/site-state';
import { outlineOf } from '../inventory/site-index';
import type { Theme } from '../themes/theme';
import type { UrlReport } from './protocol';

/** Every URL of a site, by the template that renders it. */
export interface UrlIndex extends Omit<UrlReport, 'unreached'> {
  /** What is wrong with the routes, given this theme and content. */
  readonly diagnostics: readonly Diagnostic[];
}

const URLS_PER_BATCH = 25;
const NO_SUCH_PAGE = '/no/such/page/';

/** Keeps the index across edits that cannot change it, because building one reads all content. */
export class UrlIndexCache {
  private cached?: { key: readonly unknown[]; urlIndex: Promise<UrlIndex> };

  get(site: SiteState): Promise<UrlIndex> {
    const { theme, content, routes, redirects } = site.parts;
    const names = theme.templateNames().join('\n');
    const key = [content, routes, redirects, names, theme.config.postsPerPage];
    if (!this.cached?.key.every((each, index) => each === key[index])) {
      const building: Promise<UrlIndex> = buildUrlIndex(site, () => this.cached?.key !== key);
      this.cached = {
        key,
        urlIndex: building.catch((error) => this.newerIndexOrThrow(key, error)),
      };
    }
    return this.cached.urlIndex;
  }

  /** Cancels a build that is in progress. */
  close(): void {
    this.cached = undefined;
  }

  private newerIndexOrThrow(key: readonly unknown[], error: unknown): Promise<UrlIndex> {
    if (!this.cached || this.cached.key === key) throw error;
    return this.cached.urlIndex;
  }
}

async function buildUrlIndex(site: SiteState, isOutdated: () => boolean): Promise<UrlIndex> {
  const { url } = site.config;
  const siteUrls = findUrls(site);
  const groups = new Map<string | null, string[]>();
  for (const [index, each] of pageUrls(site, siteUrls).entries()) {
    if (index % URLS_PER_BATCH === 0) await yieldToEventLoop();
    if (isOutdated()) throw new Error('The preview has stopped');
    const { template } = outlineOf(site, each);
    if (!groups.get(template)?.push(each)) groups.set(template, [each]);
  }
  const notFound = errorTemplate(site.parts.theme, 404);
  if (notFound) groups.set(notFound, [...(groups.get(notFound) ?? []), url.to(NO_SUCH_PAGE)]);
  return {
    groups: [...groups].map(([template, urls]) => ({ template, urls })),
    unpublished: [...site.parts.content.store.unpublished].map(([uuid, { record }]) => ({
      url: url.to(`/${record.status === 'sent' ? 'email' : 'p'}/${encodeURIComponent(uuid)}/`),
      title: record.title,
      status: record.status,
    })),
    feeds: feedUrls(site, siteUrls),
    diagnostics: routingProblems(site, siteUrls),
  };
}

function errorTemplate(theme: Theme, status: number): string | undefined {
  return templateCandidates({ kind: 'error', status }, [], {}).find((name) => theme.template(name));
}
