import socialUrls from '@tryghost/social-urls';
import { ownEntry } from '../util/values';

/** The address of a profile; undefined without a username, or for an unknown network. */
export function profileUrl(network: string, username: unknown): string | undefined {
  if (!username || typeof username !== 'string') return undefined;
  return ownEntry(socialUrls, network)?.(username);
}
