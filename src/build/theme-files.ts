import type { SiteState } from '../site/site-state';

/** These paths are the content's, and never reach the theme. */
const UPLOAD = /^content\/(images|media|files)\//;
/** Such as a page that was saved from a browser. It is built only if a page links to it. */
const SAVED_PAGE = /^(?!assets\/|\.well-known\/).*\/.*\.html?$/is;

/** The theme's public files that are built whether or not a page links to them. */
export function themeFileNames(site: SiteState): string[] {
  return site
    .themeFiles()
    .publicPaths()
    .filter((name) => !UPLOAD.test(name) && !SAVED_PAGE.test(name));
}
