import { bundledTheme } from '../../scripts/ghost/ghost.cjs';
import { writeLargeSite } from '../../scripts/ghost/large-site.cjs';
import { prepare } from '../../test/conformance/scenario.cjs';

/** The reference site grown to so many posts, in a scratch folder, with one of Ghost's themes. */
export function largeSite(theme, posts) {
  const site = prepare({ theme: bundledTheme(theme) });
  writeLargeSite(site.exportFile, posts, site.exportFile);
  // A stride, so that neighbouring requests share no related posts.
  const eachPostOnce = Array.from({ length: posts }, (_, at) => `/post-${(at * 7919) % posts}/`);
  return { ...site, eachPostOnce };
}
