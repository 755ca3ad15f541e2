import path from 'node:path';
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
const LAYOUT_TAG = /\{\{!<\s+([\w./-]+)\s*\}\}/;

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

/** The templates that no URL uses, directly or as a layout, each with the reason. */
export function unreachedTemplates(
  theme: Theme,
  { groups }: UrlIndex,
): { template: string; reason: string }[] {
  const reached = new Set(groups.map(({ template }) => template));
  // A set's loop also visits what is added on the way: the layouts of layouts.
  for (const name of reached) {
    const layout = name && LAYOUT_TAG.exec(theme.template(name)?.source ?? '')?.[1];
    if (layout) reached.add(path.posix.join(name, '..', layout).replace(/\.hbs$/, ''));
  }
  return theme
    .templateNames()
    .filter((name) => !reached.has(name))
    .map((template) => ({ template, reason: unreachedReason(template) }));
}

function unreachedReason(name: string): string {
  if (/^error(-\d(\d\d|xx))?$/.test(name)) return 'It is only for errors other than 404.';
  if (name === 'private') return 'Ghost renders it on a password-protected site.';
  if (name.startsWith('custom-')) return 'No published post or page has chosen it.';
  const [, kind, slug] = /^(post|page|tag|author)-(.+)$/.exec(name) ?? [];
  if (kind) return `No ${kind} with the slug "${slug}" has an address.`;
  if (/^(home|index|post|page|tag|author)$/.test(name)) return 'No page falls back to it.';
  return 'No route names it, and no template in use has it as its layout.';
}
