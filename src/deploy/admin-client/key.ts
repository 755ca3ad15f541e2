import { PlanchetteError } from '../../diagnostics/diagnostic';
import { lazyPackage } from '../../util/lazy-package';

const jwt = lazyPackage<typeof import('jsonwebtoken')>('jsonwebtoken');

const KEY = /^([\da-f]{24}):((?:[\da-f]{2}){16,})$/i;
const SECRET = /[\da-f]{32,}/i;
const TOKEN_SECONDS = 300;

export const WHERE_KEYS_ARE =
  "Ghost Admin shows an integration's key under Settings, Integrations, and a staff access token in your own profile.";

/** Its parts are private fields, so that neither a log nor JSON can show them. */
export class AdminKey {
  readonly #id: string;
  readonly #secret: string;

  /** The environment is the only source: a flag shows in the list of processes, and a file gets committed. */
  constructor(env: NodeJS.ProcessEnv) {
    // Some ways of setting a variable keep its quotes.
    const given = env.GHOST_ADMIN_API_KEY?.trim().replace(/^(["'])(.*)\1$/, '$2');
    if (!given) {
      const message = 'GHOST_ADMIN_API_KEY is not set.';
      throw new PlanchetteError({ code: 'missing-admin-key', message, hint: WHERE_KEYS_ARE });
    }
    const [, id, secret] = KEY.exec(given) ?? [];
    if (!id || !secret) {
      const message = /^[\da-f]{26}$/i.test(given)
        ? 'GHOST_ADMIN_API_KEY holds a Content API key.'
        : 'GHOST_ADMIN_API_KEY is not an Admin key, which is two hexadecimal numbers with a colon between them.';
      throw new PlanchetteError({ code: 'wrong-admin-key', message, hint: WHERE_KEYS_ARE });
    }
    this.#id = id;
    this.#secret = secret;
  }

  token(now: number): string {
    return jwt().sign({ iat: Math.floor(now / 1000) }, Buffer.from(this.#secret, 'hex'), {
      ...{ algorithm: 'HS256', keyid: this.#id },
      ...{ audience: '/admin/', expiresIn: TOKEN_SECONDS },
    });
  }
}

/** For text that is about to be printed or saved. */
export function withoutAdminKey(text: string, env: NodeJS.ProcessEnv): string {
  const secret = secretIn(env);
  return secret ? text.replace(new RegExp(`([\\da-f]{24}:)?${secret}`, 'gi'), '[Admin key]') : text;
}

/** In UTF-8 or UTF-16. */
export function holdsAdminKey(bytes: Buffer, env: NodeJS.ProcessEnv): boolean {
  const secret = secretIn(env);
  if (!secret) return false;
  return bytes.includes(secret) || bytes.includes([...secret].join('\0'));
}

function secretIn(env: NodeJS.ProcessEnv): string | undefined {
  return SECRET.exec(env.GHOST_ADMIN_API_KEY ?? '')?.[0];
}
