import { didYouMean, nearestName } from '../../diagnostics/nearest';
import type { Place } from '../../diagnostics/diagnostic';
import { localPath } from '../../links/resolve';
import { DEMO_CONTENT } from '../../site/options';
import type { SiteState } from '../../site/site-state';
import { unbuiltTheme } from '../../themes/unbuilt';
import { once } from '../../util/once';
import { pathIn } from '../groups';
import { placeOfLink } from '../link-place';
import { linkWorks, type PageLink } from '../page-links';
import { defineRule, type RuleProblem } from '../rule';

const MAX_CANDIDATES = 2000;

export const brokenLink = defineRule({
  code: 'broken-link',
  severity: 'warning',
  description:
    'A local address gives 404. It may be in the theme or in your own content. A page that only the demo content lacks is a note. `build` reports these too.',
  checkRendered: async ({ site }, { links, urls }) => {
    const { url: siteUrl, content } = site.config;
    const contentFile = typeof content === 'string' ? content : undefined;
    const works = new Map(urls.map((url) => [url, true]));
    const unbuilt = unbuiltTheme(site.parts.theme);
    const problems: RuleProblem[] = [];
    for (const link of links.all()) {
      const findPlace = once(() => placeOfLink(link, siteUrl));
      const isRelative = !/^(\/|[a-z][\w+.-]*:)/i.test(link.address);
      let target: string | undefined;
      for (const [page, seenOn] of link.pages) {
        if (isRelative || !target) target = localPath(siteUrl, link.address, siteUrl.origin + page);
        if (!target) break;
        if (!works.has(target)) works.set(target, await linkWorks(site, target));
        if (works.get(target)) continue;
        if (unbuilt?.explains(siteUrl.pathOf(target)?.slice(1) ?? '')) break;

        const place = findPlace();
        // The user cannot fix the demo's own links, which fail under other routes.
        if (!place && content === DEMO_CONTENT) break;
        // In a post, a link beyond the subdirectory is to another part of the same host.
        if (!place && siteUrl.pathOf(target) === undefined) break;
        problems.push({
          message: `${place ? 'This' : 'The content'} links to ${target}, which is not found.`,
          hint: hintFor(site, target, urls),
          ...(place ?? { file: contentFile }),
          ...(place &&
            !isRelative &&
            isOnlyMissingInDemo(site, link, target, urls) &&
            asNote(site, target, place)),
          seenOn,
        });
      }
    }
    return problems;
  },
});

/** An address that is written out in the theme, and that a page or tag of the real site may have. */
function isOnlyMissingInDemo(
  { config }: SiteState,
  { files }: PageLink,
  target: string,
  urls: readonly string[],
): boolean {
  const path = config.url.pathOf(target);
  if (config.content !== DEMO_CONTENT || !path || /^\/assets\/|\.\w+$/.test(path)) return false;
  // One that is made from the demo's own data would be as wrong with any other.
  const isWrittenOut = files.some(({ source }) => source.includes(path.replace(/\/$/, '')));
  return isWrittenOut && !nearestName(target.replace(/\/?$/, '/'), urls, 1);
}

function asNote(
  { parts }: SiteState,
  target: string,
  { file = '', line }: Place,
): Partial<RuleProblem> {
  const hint = 'Your site may have what the demo content lacks: check with --content.';
  const item = `${target} (${pathIn(parts.theme.folder, file)}:${line})`;
  return {
    severity: 'info',
    hint,
    group: { heading: 'Links to pages that are not found', item, hint },
  };
}

function hintFor({ config }: SiteState, target: string, urls: readonly string[]): string {
  if (config.url.pathOf(target) === undefined) {
    return `The site is at ${config.url.to('/')}: start the address with {{@site.url}}.`;
  }
  return (
    didYouMean(target, urls.slice(0, MAX_CANDIDATES)) ??
    (config.content === DEMO_CONTENT
      ? 'Correct it, or if your site has that page, check with --content.'
      : 'Correct it, publish that page, or add a redirect.')
  );
}
