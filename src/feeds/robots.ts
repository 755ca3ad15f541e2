import type { SiteUrl } from '../content/site-url';

/** Ghost's own endpoints, closed to crawlers in case a Ghost runs at the same address. */
const CLOSED_PATHS = [
  '/ghost/',
  '/email/',
  '/members/api/comments/counts/',
  '/r/',
  '/webmentions/receive/',
  '/.ghost/analytics/api/',
];

export function robotsTxt(url: SiteUrl): string {
  const rules = CLOSED_PATHS.map((path) => `Disallow: ${path}\n`).join('');
  return `User-agent: *\nSitemap: ${url.to('/sitemap.xml', true)}\n${rules}`;
}
