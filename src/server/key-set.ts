import { createPublicKey, type JsonWebKey, type KeyObject } from 'node:crypto';
import { messageOf, PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { parseJson, readJson } from '../files/json';
import { fieldsOf, recordsOf } from '../util/values';
import { bodyOf } from '../sources/live/client';

interface Key {
  readonly id: unknown;
  readonly key: KeyObject;
}

const FRESH_MS = 600_000;
/** So that made-up key ids, or an outage, cannot turn every request into a fetch. */
const RETRY_MS = 10_000;
const TIMEOUT_MS = 3000;
const MAX_BYTES = 1_000_000;
const NO_KEYS = 'Every reader is a visitor';

/** The public keys of a JWKS file or URL. While it cannot be read, the last good ones stay. */
export class KeySet {
  private keys: Promise<readonly Key[]> = Promise.resolve([]);
  private readAt = -Infinity;
  private hasFailed = false;
  private readonly url: URL | undefined;

  constructor(
    private readonly source: string,
    private readonly report: Report,
    private readonly now: () => number = Date.now,
  ) {
    this.url = /^https?:/i.test(source) ? secureUrl(source) : undefined;
    // At once, so that a mistyped source is reported at start-up.
    this.refresh(0);
  }

  /** Those that may have signed a token with this key id. */
  async keysFor(id: string | undefined): Promise<KeyObject[]> {
    const matching = async (): Promise<KeyObject[]> =>
      (await this.keys).filter((each) => !id || !each.id || each.id === id).map(({ key }) => key);
    this.refresh(this.hasFailed ? RETRY_MS : FRESH_MS);
    const known = await matching();
    if (known.length > 0) return known;
    this.refresh(RETRY_MS);
    return matching();
  }

  private refresh(ifOlderThan: number): void {
    if (this.now() - this.readAt < ifOlderThan) return;
    this.readAt = this.now();
    this.keys = this.readOrKeep(this.keys);
  }

  private async readOrKeep(previous: Promise<readonly Key[]>): Promise<readonly Key[]> {
    try {
      const keys = await this.read();
      this.hasFailed = false;
      if (keys.length === 0) this.warn(NO_KEYS, 'it has no public signing key under "keys"');
      return keys;
    } catch (error) {
      this.hasFailed = true;
      const kept = await previous;
      const cause = error instanceof PlanchetteError ? error.diagnostic.message : messageOf(error);
      this.warn(kept.length > 0 ? 'The last good keys stay in use' : NO_KEYS, cause);
      return kept;
    }
  }

  private warn(effect: string, cause: string): void {
    this.report({
      code: 'key-set-unavailable',
      severity: 'warning',
      message: `${effect} until the key set can be read: ${cause.replace(/\.$/, '')}.`,
      hint: 'Check --jwks.',
      file: this.url ? this.url.origin + this.url.pathname : this.source,
    });
  }

  private async read(): Promise<Key[]> {
    const json = this.url
      ? parseJson(await download(this.url), '')
      : readJson(this.source, 'key set');
    const listed = fieldsOf(json).keys;
    // An empty list is how an issuer withdraws every key, so it is no failure.
    if (Array.isArray(listed) && listed.length === 0) return [];
    const keys = recordsOf(listed).flatMap((jwk) => {
      try {
        const key = createPublicKey({ key: jwk as JsonWebKey, format: 'jwk' });
        return jwk.use === 'enc' ? [] : [{ id: jwk.kid, key }];
      } catch {
        // A set may also hold kinds of key that are not for us.
        return [];
      }
    });
    if (keys.length === 0) throw new Error('it has no public signing key under "keys"');
    return keys;
  }
}

function secureUrl(source: string): URL {
  const url = URL.canParse(source) ? new URL(source) : undefined;
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url?.hostname ?? '');
  if (url && (url.protocol === 'https:' || isLoopback)) return url;
  throw new PlanchetteError({
    code: 'bad-option',
    message: '--jwks must be a file, an https URL, or an http URL on this machine.',
    hint: 'Whoever can change the keys on their way can sign in as anyone.',
  });
}

async function download(url: URL): Promise<string> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    return await textOf(await fetch(url, { redirect: 'error', signal }));
  } catch (error) {
    if (!signal.aborted) throw error;
    throw new Error(`it took more than ${TIMEOUT_MS / 1000} s`, { cause: error });
  }
}

async function textOf(response: Response): Promise<string> {
  if (!response.ok) throw new Error(`it responded with status ${response.status}`);
  const body = await bodyOf(response, MAX_BYTES);
  if (!body) throw new Error('it is larger than 1 MB');
  return body.toString();
}
