import { fieldsOf, firstText } from '../../util/values';
import { profileUrl } from '../../meta/social-accounts';
import type { Call } from '../runtime/helper';
import { isSafe } from './markup';

/** The profile of whoever is in scope, or else the site's. */
export function profileInScope({ scope, data }: Call, network: string): string | undefined {
  return profileUrl(network, firstText(scope[network], fieldsOf(data.site)[network]));
}

/** The profile of the username given, if one is. */
export function profileAskedFor(call: Call, network: string): string | undefined {
  if (isSafe(call.args[0])) {
    call.fail('bad-argument', `{{${call.name}}} needs plain text.`, 'Pass a field.');
  }
  return call.args.length > 0 ? profileUrl(network, call.args[0]) : profileInScope(call, network);
}
