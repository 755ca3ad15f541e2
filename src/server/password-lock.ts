import { createHmac, scryptSync } from 'node:crypto';
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { SiteUrl } from '../content/site-url';
import { PASSWORD_PATH, WRONG_PASSWORD } from '../render/password-page';
import { returnAddress } from '../render/private-site';
import { CACHE, createResponse, errorResponse, type SiteResponse } from '../render/response';
import { isSameSecret } from '../util/secrets';
import { Attempts } from './attempts';
import { readBody } from './request-body';

const COOKIE = 'planchette-private';
const COOKIE_VALUE = new RegExp(`(?:^|;) *${COOKIE}=(\\d{1,12})\\.([\\w-]+)`, 'g');
const LIFETIME_SECONDS = 30 * 86_400;
const MAX_FORM_BYTES = 8192;
const FEED_KEY_LENGTH = 30;

/**
 * Takes a private site's password, and knows by a signed cookie who has given it. Nothing is
 * stored, so a cookie holds across restarts and copies of the server until the password changes.
 */
export class PasswordLock {
  /** For content that has no key of its own for the feeds' addresses. */
  readonly feedKey: string;
  private readonly signingKey: Buffer;
  private readonly attempts: Attempts;

  constructor(
    private readonly password: string,
    private readonly url: SiteUrl,
    private readonly now: () => number = Date.now,
  ) {
    // Slow on purpose: a cookie or a feed's address must not make the password quick to guess.
    this.signingKey = scryptSync(password, url.base, 32);
    this.feedKey = this.sign('feed').slice(0, FEED_KEY_LENGTH);
    this.attempts = new Attempts(now);
  }

  isUnlocked({ cookie = '' }: IncomingHttpHeaders): boolean {
    return [...cookie.matchAll(COOKIE_VALUE)].some(
      ([, expires = '', signature = '']) =>
        Number(expires) * 1000 > this.now() && isSameSecret(signature, this.sign(expires)),
    );
  }

  isFormPost({ method, url = '' }: IncomingMessage): boolean {
    return method === 'POST' && url.split('?')[0] === this.url.to(PASSWORD_PATH);
  }

  /** `showForm` renders the password page with a message. */
  async submit(
    request: IncomingMessage,
    showForm: (error: string) => Promise<SiteResponse>,
  ): Promise<SiteResponse> {
    const body = await readBody(request, MAX_FORM_BYTES);
    if (body === undefined) return errorResponse(413, 'That is too long for a password.');
    const form = new URLSearchParams(body);
    const client = request.socket.remoteAddress ?? '';
    const wait = this.attempts.secondsToWait(client);
    if (wait > 0) {
      const page = await showForm(`Too many attempts. Try again in ${Math.ceil(wait / 60)} min.`);
      return { ...page, status: 429, headers: { ...page.headers, 'retry-after': `${wait}` } };
    }
    if (!isSameSecret(form.get('password') ?? '', this.password)) {
      this.attempts.addFailure(client);
      return showForm(WRONG_PASSWORD);
    }
    const location = returnAddress(this.url, request.url?.replace(/^[^?]*/, '') ?? '');
    const headers = { location, 'set-cookie': this.cookie(), 'cache-control': CACHE.never };
    return createResponse(302, headers, '');
  }

  private cookie(): string {
    const expires = `${Math.floor(this.now() / 1000) + LIFETIME_SECONDS}`;
    return [
      `${COOKIE}=${expires}.${this.sign(expires)}`,
      `Path=${this.url.to('/')}`,
      `Max-Age=${LIFETIME_SECONDS}`,
      'HttpOnly',
      'SameSite=Lax',
      ...(this.url.origin.startsWith('https:') ? ['Secure'] : []),
    ].join('; ');
  }

  private sign(text: string): string {
    return createHmac('sha256', this.signingKey).update(text).digest('hex');
  }
}
