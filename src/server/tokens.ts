import type { IncomingHttpHeaders } from 'node:http';
import type { Algorithm } from 'jsonwebtoken';
import type { Member } from '../api/member';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { lazyPackage } from '../util/lazy-package';
import { type Fields, fieldsOf, firstText } from '../util/values';
import { KeySet } from './key-set';

const jwt = lazyPackage<typeof import('jsonwebtoken')>('jsonwebtoken');

export interface TokenOptions {
  /** A file or a URL. */
  readonly jwks: string;
  readonly issuer: string;
  readonly audience: string;
}

/** Public-key algorithms only: never `none`, and never one that would use a public key as a secret. */
const ALGORITHMS = ['RS', 'PS', 'ES'].flatMap((kind) =>
  [256, 384, 512].map((bits) => `${kind}${bits}` as Algorithm),
);
const TOKEN = /^eyJ[\w-]+\.[\w-]+\.[\w-]+$/;
const MAX_TOKENS = 5;
const TOO_MANY_TOKENS: Diagnostic = {
  code: 'too-many-tokens',
  severity: 'warning',
  message: `A request had more than ${MAX_TOKENS} tokens. None of the first ${MAX_TOKENS} was valid, so it counted as a visitor's.`,
  hint: "Send the member's token in the Authorization header, which is read before the cookies.",
};

/** Finds out who is reading from a signed JWT. Any doubt means a visitor. */
export class TokenReader {
  private readonly keys: KeySet;

  constructor(
    private readonly options: TokenOptions,
    private readonly report: Report,
  ) {
    this.keys = new KeySet(options.jwks, report);
  }

  async memberOf(headers: IncomingHttpHeaders): Promise<Member | null> {
    const tokens = tokensIn(headers);
    for (const token of tokens.slice(0, MAX_TOKENS)) {
      const claims = await this.verify(token);
      if (claims) return memberFromClaims(claims);
    }
    if (tokens.length > MAX_TOKENS) this.report(TOO_MANY_TOKENS);
    return null;
  }

  private async verify(token: string): Promise<Fields | undefined> {
    const { issuer, audience } = this.options;
    const { decode, verify } = jwt();
    const header = unlessInvalid(() => decode(token, { complete: true })?.header);
    for (const key of header ? await this.keys.keysFor(header.kid) : []) {
      const claims = fieldsOf(
        unlessInvalid(() => verify(token, key, { algorithms: ALGORITHMS, issuer, audience })),
      );
      // A token that never expires could never be revoked.
      if (typeof claims.exp === 'number') return claims;
    }
    return undefined;
  }
}

function unlessInvalid<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The cookie may have any name, since the signature, issuer and audience are what count. */
function tokensIn({ authorization = '', cookie = '' }: IncomingHttpHeaders): string[] {
  const bearer = authorization.replace(/^Bearer\s+/i, '');
  const cookies = cookie.split(';').map((pair) => pair.slice(pair.indexOf('=') + 1));
  return [bearer, ...cookies]
    .map((value) => value.trim().replace(/^"(.*)"$/, '$1'))
    .filter((value) => TOKEN.test(value));
}

function memberFromClaims(claims: Fields): Member {
  const subject = firstText(claims.sub);
  const stated = (['free', 'paid', 'comped'] as const).find((each) => each === claims.status);
  const tiers = [claims.tiers, claims.active_tier_ids].flat();
  return {
    uuid: firstText(claims.member_uuid, claims.uuid, !subject?.includes('@') && subject),
    email: firstText(claims.email, subject?.includes('@') && subject),
    name: firstText(claims.name),
    avatar_image: firstText(claims.picture),
    status: stated ?? (claims.paid === true ? 'paid' : 'free'),
    tiers: tiers.filter((tier) => typeof tier === 'string'),
  };
}
