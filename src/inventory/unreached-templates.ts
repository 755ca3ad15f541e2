import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { respond } from '../render/respond';
import type { SiteState } from '../site/site-state';
import type { Theme } from '../themes/theme';

/** The URLs that one template renders. */
interface TemplateUrls {
  readonly template: string | null;
  readonly urls: readonly string[];
}

const LAYOUT_TAG = /\{\{!<\s+([\w./-]+)\s*\}\}/;
const PAGE_KIND = /^(custom|post|page|tag|author|error)(-[^/]+)?$/;
/** Any other error may be caused by the sample page's data. */
const WRONG_WITH_ANY_DATA = ['missing-partial', 'missing-layout', 'unknown-helper'];

/** The templates that no URL uses, directly or as a layout, each with the reason. */
export function unreachedTemplates(
  theme: Theme,
  groups: readonly TemplateUrls[],
): { template: string; reason: string }[] {
  const reached = new Set(groups.map(({ template }) => template));
  // A set's loop also visits what is added on the way: the layouts of layouts.
  for (const name of reached) {
    const layout = name && layoutOf(theme, name);
    if (layout) reached.add(layout);
  }
  return theme
    .templateNames()
    .filter((name) => !reached.has(name))
    .map((template) => ({ template, reason: unreachedReason(template) }));
}

/** The name of the template that this one has as its layout. */
export function layoutOf(theme: Theme, name: string): string | undefined {
  const layout = LAYOUT_TAG.exec(theme.template(name)?.source ?? '')?.[1];
  return layout && path.posix.join(name, '..', layout).replace(/\.hbs$/, '');
}

/** A page whose data suits a template. `samples` has a URL for `post`, `tag`, `error` and so on. */
export function sampleUrlFor(
  name: string,
  samples: ReadonlyMap<string, string | undefined>,
): string | undefined {
  const kind = PAGE_KIND.exec(name)?.[1];
  // The password page has no data, so any address will do.
  if (name === 'private') return [...samples.values()].find(Boolean);
  if (kind === 'custom') return samples.get('post') ?? samples.get('page');
  return kind && samples.get(kind);
}

/** Renders each unreached template with a sample page, and keeps the errors that any page would give. */
export async function unreachedTemplateErrors(
  site: SiteState,
  groups: readonly TemplateUrls[],
): Promise<Diagnostic[]> {
  const { theme } = site.parts;
  const samples = new Map(groups.map(({ template, urls }) => [template ?? '', urls[0]]));
  // A theme need not have page.hbs, and a post has the same fields.
  samples.set('page', samples.get('post'));
  const found: Diagnostic[] = [];
  for (const { template: name } of unreachedTemplates(theme, groups)) {
    const url = sampleUrlFor(name, samples) ?? groups[0]?.urls[0];
    if (!url) continue;
    const response = await respond(site, url, { member: null, template: theme.template(name) });
    found.push(...response.diagnostics);
  }
  return found.filter(
    ({ severity, code }) => severity === 'error' && WRONG_WITH_ANY_DATA.includes(code),
  );
}

function unreachedReason(name: string): string {
  if (/^error(-\d(\d\d|xx))?$/.test(name)) return 'It is only for errors other than 404.';
  if (name === 'private') return 'Ghost renders it on a password-protected site.';
  if (name === 'email') return "Planchette renders a post's email with it.";
  if (name.startsWith('custom-')) return 'No published post or page has chosen it.';
  const [, kind, slug] = /^(post|page|tag|author)-(.+)$/.exec(name) ?? [];
  if (kind) return `No ${kind} with the slug "${slug}" has an address.`;
  if (/^(home|index|post|page|tag|author)$/.test(name)) return 'No page falls back to it.';
  return 'No route names it, and no template in use has it as its layout.';
}
