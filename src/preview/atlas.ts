import path from 'node:path';
import { setImmediate as letRequestsIn } from 'node:timers/promises';
import { templateCandidates } from '../context/templates';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { auditRouting } from '../site/audit';
import { catalogueOf, feedUrls, pageUrls } from '../site/catalogue';
import type { Publication } from '../site/publication';
import { outlineOf } from '../site/survey';
import type { Theme } from '../themes/theme';

/** Every URL of a site, by the template that draws it. */
export interface Atlas {
  readonly groups: readonly { template: string | null; urls: readonly string[] }[];
  readonly unpublished: readonly { url: string; title: string; status: string }[];
  readonly feeds: readonly string[];
  /** What is wrong with the routes, given this theme and content. */
  readonly diagnostics: readonly Diagnostic[];
}

const URLS_AT_A_TIME = 25;
const NO_SUCH_PAGE = '/no/such/page/';
const LAYOUT_TAG = /\{\{!<\s+([\w./-]+)\s*\}\}/;

/** Keeps the atlas across edits that cannot change it, since making one visits all content. */
export class AtlasKeeper {
  private kept?: { key: readonly unknown[]; atlas: Promise<Atlas> };

  of(site: Publication): Promise<Atlas> {
    const { theme, content, routes, redirects } = site.parts;
    const names = theme.templateNames().join('\n');
    const key = [content, routes, redirects, names, theme.config.postsPerPage];
    if (!this.kept?.key.every((each, index) => each === key[index])) {
      const made: Promise<Atlas> = atlasOf(site, () => this.kept?.key !== key);
      this.kept = { key, atlas: made.catch((error) => this.newerThan(key, error)) };
    }
    return this.kept.atlas;
  }

  /** Gives up the work under way. */
  close(): void {
    this.kept = undefined;
  }

  private newerThan(key: readonly unknown[], error: unknown): Promise<Atlas> {
    if (!this.kept || this.kept.key === key) throw error;
    return this.kept.atlas;
  }
}

async function atlasOf(site: Publication, isOutdated: () => boolean): Promise<Atlas> {
  const { url } = site.config;
  const catalogue = catalogueOf(site);
  const groups = new Map<string | null, string[]>();
  for (const [index, each] of pageUrls(site, catalogue).entries()) {
    if (index % URLS_AT_A_TIME === 0) await letRequestsIn();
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
    feeds: feedUrls(site, catalogue),
    diagnostics: auditRouting(site, catalogue),
  };
}

function errorTemplate(theme: Theme, status: number): string | undefined {
  return templateCandidates({ kind: 'error', status }, [], {}).find((name) => theme.template(name));
}

/** The templates that draw no URL and wrap none that does, each with what would reach it. */
export function unreachedTemplates(
  theme: Theme,
  { groups }: Atlas,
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
    .map((template) => ({ template, reason: whyUnreached(template) }));
}

function whyUnreached(name: string): string {
  if (/^error(-\d(\d\d|xx))?$/.test(name)) return 'It is kept for errors other than 404.';
  if (name === 'private') return 'Ghost draws it on a password-protected site.';
  if (name.startsWith('custom-')) return 'No published post or page has chosen it.';
  const [, kind, slug] = /^(post|page|tag|author)-(.+)$/.exec(name) ?? [];
  if (kind) return `No ${kind} with the slug "${slug}" has an address.`;
  if (/^(home|index|post|page|tag|author)$/.test(name)) return 'No page falls to it.';
  return 'No route names it, and no template in use has it as its layout.';
}
