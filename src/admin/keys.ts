import { ApiError } from '../api/errors';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { lazyPackage } from '../util/lazy-package';
import { fieldsOf } from '../util/values';
import { THEME_NAME } from './stored-state';

const jwt = lazyPackage<typeof import('jsonwebtoken')>('jsonwebtoken');

/** Who holds a key. The two roles are Ghost's two kinds of key. */
export interface AdminUser {
  readonly id: string;
  readonly role: 'staff' | 'integration';
  /** The only themes that it may touch. Absent for a key with no limit. */
  readonly themes?: readonly string[];
}

export const KEY_VARIABLES = {
  staff: 'PLANCHETTE_STAFF_KEYS',
  integration: 'PLANCHETTE_INTEGRATION_KEYS',
} as const;

/** The lengths that Ghost's own clients insist on. */
const KEY = /^([\da-f]{24}):([\da-f]{64})(?::(.*))?$/i;
const AUDIENCE = /^\/((v[234]|canary)\/)?admin\/?$/;
const TOKEN_SECONDS = 300;

/** The keys of the Admin API. They are a private field, so that no log can show them. */
export class AdminKeys {
  readonly #keys = new Map<unknown, { user: AdminUser; secret: Buffer }>();

  constructor(
    env: NodeJS.ProcessEnv,
    private readonly now: () => number,
  ) {
    for (const role of ['staff', 'integration'] as const) {
      const variable = KEY_VARIABLES[role];
      // Some ways of setting a variable keep its quotes.
      const entries = env[variable]?.trim().replace(/^(["'])(.*)\1$/s, '$2');
      entries?.match(/\S+/g)?.forEach((entry, index) => {
        this.add(role, entry, `Key ${index + 1} in ${variable}`);
      });
    }
  }

  get isEmpty(): boolean {
    return this.#keys.size === 0;
  }

  /** Throws an ApiError unless the header holds a current token that one of the keys signed. */
  userOf(authorization = ''): AdminUser {
    const token = /^Ghost +(\S+)$/i.exec(authorization)?.[1];
    if (!token) {
      const hint = 'Send the header "Authorization: Ghost TOKEN".';
      throw new ApiError('UnauthorizedError', 'This needs a token from an Admin API key.', hint);
    }
    try {
      return this.verify(token);
    } catch (error) {
      // Only a token with a good signature gets as far as its times.
      const message =
        fieldsOf(error).name === 'TokenExpiredError'
          ? 'This token has expired.'
          : 'This token is not valid for any Admin API key of this server.';
      const hint = 'Check the key and your clock. A token lasts five minutes.';
      throw new ApiError('UnauthorizedError', message, hint);
    }
  }

  private verify(token: string): AdminUser {
    const key = this.#keys.get(jwt().decode(token, { complete: true })?.header.kid?.toLowerCase());
    if (!key) throw new Error('unknown key');
    const seconds = Math.floor(this.now() / 1000);
    const claims = jwt().verify(token, key.secret, {
      algorithms: ['HS256'],
      audience: AUDIENCE,
      maxAge: TOKEN_SECONDS,
      clockTimestamp: seconds,
    });
    // A later date would make a token last longer. A clock that is a little fast is allowed for.
    if (Number(fieldsOf(claims).iat) > seconds + TOKEN_SECONDS) throw new Error('not yet issued');
    return key.user;
  }

  private add(role: AdminUser['role'], entry: string, place: string): void {
    const [, id, secret, names] = KEY.exec(entry) ?? [];
    const themes = names?.split(',');
    if (!id || !secret) throw badKey(`${place} is not an Admin API key.`);
    if (themes?.some((name) => !THEME_NAME.test(name))) {
      throw badKey(`${place} is limited to a name that no theme can have.`);
    }
    const user = { id: id.toLowerCase(), role, themes };
    if (this.#keys.has(user.id)) throw badKey(`${place} has the ID of another key.`);
    this.#keys.set(user.id, { user, secret: Buffer.from(secret, 'hex') });
  }
}

export function badKey(message: string): PlanchetteError {
  return new PlanchetteError({
    code: 'bad-option',
    message,
    hint: 'A key is ID:SECRET, of 24 and 64 hexadecimal digits, or ID:SECRET:THEME,THEME. Put spaces between keys.',
  });
}
