/** With the `private` switch on, every page leads to the password page, which refuses any password. */
import { PASSWORD_PATH, WRONG_PASSWORD } from '../render/password-page';
import { type PrivateAccess, returnAddress } from '../render/private-site';
import { createResponse, type SiteResponse } from '../render/response';
import type { SiteView } from './switches';

/** In the address, so that the message stays on the page through each reload. */
const REFUSED = 'refused';

export function passwordAccess(target: string): PrivateAccess {
  return queryOf(target).has(REFUSED) ? { passwordError: WRONG_PASSWORD } : {};
}

/** After the form is sent, and away from the password page once the switch is off again. */
export function passwordRedirect(
  { site, switches }: SiteView,
  method: string,
  target: string,
): SiteResponse | undefined {
  const { url } = site.config;
  const page = url.to(PASSWORD_PATH);
  if (target.split('?')[0] !== page) return undefined;
  const query = queryOf(target);
  const redirect = (location: string): SiteResponse =>
    createResponse(303, { location, 'cache-control': 'no-store' }, '');
  if (!switches.private)
    return query.has('r') ? redirect(returnAddress(url, `${query}`)) : undefined;
  query.set(REFUSED, '1');
  return method === 'POST' ? redirect(`${page}?${query}`) : undefined;
}

function queryOf(target: string): URLSearchParams {
  return new URLSearchParams(target.replace(/^[^?]*/, ''));
}
