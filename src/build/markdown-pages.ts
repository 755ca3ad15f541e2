import { requestPath } from '../inventory/urls';
import { respond } from '../render/respond';
import { markdownAddress, NO_ADDRESS } from '../router/addresses';
import type { SiteState } from '../site/site-state';

/** The `.md` address of every post and page that has one. `pages` are the site's own URLs. */
export async function markdownAddresses(
  site: SiteState,
  pages: ReadonlySet<string>,
): Promise<Set<string>> {
  const { addresses, hasMarkdownPages } = site.services;
  const { tables } = site.parts.content;
  const found = new Set<string>();
  for (const entry of hasMarkdownPages ? [...tables.posts.all(), ...tables.pages.all()] : []) {
    const path = addresses.ofEntry(entry);
    if (path === NO_ADDRESS) continue;
    const page = requestPath(site, path);
    const address = markdownAddress(page);
    // An entry that a route has taken over has no page of its own, but llms.txt still lists it.
    const isServed = pages.has(page)
      ? !site.parts.redirects.match(address, '')
      : (await respond(site, address, { member: null })).status === 200;
    if (isServed) found.add(address);
  }
  return found;
}
