import { PlanchetteError } from '../../diagnostics/diagnostic';
import { holdsAdminKey } from './key';

/** `URL` has already rewritten every other spelling of these. */
const THIS_MACHINE = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/**
 * Where the Admin key may go, with no trailing slash. `given` is the value of `flag`.
 * An address that is refused is not repeated, since it may hold a secret.
 */
export function adminAddress(
  given: string | undefined,
  flag: string,
  env: NodeJS.ProcessEnv,
): string {
  const text = (given ?? env.GHOST_ADMIN_API_URL)?.trim();
  if (!text) {
    throw badAddress('No site is named.', `Pass ${flag} URL, or set GHOST_ADMIN_API_URL.`);
  }
  const source = given === undefined ? 'GHOST_ADMIN_API_URL' : flag;
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  const example = 'Write it as https://example.com, with any subdirectory.';
  if (!url) throw badAddress(`${source} is not a URL.`, example);
  if (url.username || url.password || holdsAdminKey(Buffer.from(text), env)) {
    throw badAddress(`${source} holds a name, password or key.`, example);
  }
  if (url.protocol === 'http:' && !THIS_MACHINE.test(url.hostname)) {
    throw new PlanchetteError({
      code: 'unsafe-address',
      message: `The Admin key is not sent to ${url.host} over plain http, where others could read its token.`,
      hint: 'Use https, or a tunnel to localhost.',
    });
  }
  return url.origin + url.pathname.replace(/\/ghost(\/api(\/.*)?|\/)?$/, '').replace(/\/+$/, '');
}

function badAddress(message: string, hint: string): PlanchetteError {
  return new PlanchetteError({ code: 'bad-address', message, hint });
}
