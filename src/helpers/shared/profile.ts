import { fieldsOf, firstText } from '../../util/values';
import { profileUrl } from '../../meta/social-accounts';
import type { Call } from '../runtime/helper';
import { isSafe } from './markup';
import type { Argument } from '../runtime/declaration';

const NAMES = 'X Facebook LinkedIn Bluesky Threads Mastodon TikTok YouTube Instagram'.split(' ');

/** `field` is where the site or an author has the username. */
export const SOCIAL_NETWORKS = NAMES.map((name) => ({
  name,
  type: name.toLowerCase(),
  field: name === 'X' ? 'twitter' : name.toLowerCase(),
}));

export const USERNAME_ARGUMENT: Argument = {
  name: 'username',
  summary: 'Without it, the account of the author in scope, or else of the site.',
};

export const USERNAME_TRAP = 'A username from `(concat …)` fails the page.';

/** The profile of whoever is in scope, or else the site's. */
export function profileInScope({ scope, data }: Call, network: string): string | undefined {
  return profileUrl(network, firstText(scope[network], fieldsOf(data.site)[network]));
}

/** The profile of the username given, if one is. */
export function profileOfArgument(call: Call, network: string): string | undefined {
  if (isSafe(call.args[0])) {
    call.fail('bad-argument', `{{${call.name}}} needs plain text.`, 'Pass a field.');
  }
  return call.args.length > 0 ? profileUrl(network, call.args[0]) : profileInScope(call, network);
}
