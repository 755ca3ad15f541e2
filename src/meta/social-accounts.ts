import socialUrls from '@tryghost/social-urls';
import { firstText, ownEntry } from '../files/values';

/** The address of a profile; undefined without a username, or for an unknown network. */
export function profileUrl(network: string, username: unknown): string | undefined {
  const name = firstText(username);
  return name && ownEntry(socialUrls, network)?.(name);
}
