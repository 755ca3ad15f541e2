import { createHmac } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { ApiError } from '../api/errors';
import { BoundedCache, MB } from '../cache/bounded-cache';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { isSameSecret } from '../util/secrets';

export const SECRET_VARIABLE = 'PLANCHETTE_WEBHOOK_SECRET';

const SIGNATURE = /^sha256=([\da-f]{64}), ?t=([1-9]\d{0,15})$/;
const WINDOW_MS = 5 * 60_000;
const MIN_SECRET_LENGTH = 16;
/** Ghost sends a whole post, in its old state and its new. */
const MAX_MEGABYTES = 20;

/** Checks that a webhook comes from Ghost. Its body is only hashed, and never read as content. */
export class WebhookVerifier {
  readonly #secret: string;
  private readonly seen = new BoundedCache<true>(MB);

  constructor(
    secret: string,
    private readonly now: () => number,
  ) {
    this.#secret = secret;
    if (secret.trim().length >= MIN_SECRET_LENGTH) return;
    throw new PlanchetteError({
      code: 'bad-option',
      message: `${SECRET_VARIABLE} is shorter than ${MIN_SECRET_LENGTH} characters.`,
      hint: 'Use a long random text, and give the webhook in Ghost Admin the same secret.',
    });
  }

  /** False for a request that was seen before. Throws an ApiError for one that is not Ghost's. */
  async isNew(request: IncomingMessage): Promise<boolean> {
    const [, signature, time] = SIGNATURE.exec(`${request.headers['x-ghost-signature']}`) ?? [];
    if (!signature || !time) {
      throw refused('This has no X-Ghost-Signature.', 'Give the webhook a secret in Ghost Admin.');
    }
    if (Math.abs(this.now() - Number(time)) > WINDOW_MS) {
      throw refused('This was not signed within five minutes of now.', 'Check both clocks.');
    }
    const hmac = createHmac('sha256', this.#secret);
    let length = 0;
    try {
      for await (const chunk of request as AsyncIterable<Buffer>) {
        length += chunk.length;
        if (length <= MAX_MEGABYTES * MB) hmac.update(chunk);
      }
    } catch {
      throw new ApiError('BadRequestError', 'The body was cut short.');
    }
    if (length > MAX_MEGABYTES * MB) {
      const message = `The body is larger than ${MAX_MEGABYTES} MB.`;
      throw new ApiError('RequestEntityTooLargeError', message);
    }
    if (!isSameSecret(signature, hmac.update(time).digest('hex'))) {
      throw refused(
        'The signature is wrong.',
        `Give the webhook the secret in ${SECRET_VARIABLE}.`,
      );
    }
    if (this.seen.get(signature)) return false;
    this.seen.set(signature, true);
    return true;
  }
}

function refused(message: string, hint: string): ApiError {
  return new ApiError('UnauthorizedError', message, hint);
}
