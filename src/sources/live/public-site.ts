import type { Client } from './client';
import { baseOf, mayVisit } from './upload-hosts';

const ONE_QUICK_TRY = { attempts: 1, timeoutMs: 5000 };

/**
 * Where to ask for pages and uploads, in turn. The address that was given may be an admin domain,
 * which has neither, so the one that the site calls its own comes next.
 */
export function publicClients(given: Client, ownUrl: string): Client[] {
  const own = URL.canParse(ownUrl) && mayVisit(ownUrl, given.address) && baseOf(new URL(ownUrl));
  return own && own !== given.address ? [given, given.at(own)] : [given];
}

/** The Content API gives a private site's posts, and only its home page shows that it has a password. */
export async function isPrivateSite(clients: readonly Client[]): Promise<boolean> {
  for (const client of clients) {
    const home = await client
      .at(client.address, ONE_QUICK_TRY)
      .get('/', 0)
      .catch(() => undefined);
    if (home?.movedTo?.pathname.endsWith('/private/')) return true;
    if (home?.status !== 404) return false;
  }
  return false;
}
