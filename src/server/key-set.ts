import { createPublicKey, type JsonWebKey, type KeyObject } from 'node:crypto';
import { messageOf, PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { parseJson, readJson } from '../files/json';
import { fieldsOf, recordsOf } from '../util/values';

interface Key {
  readonly id: unknown;
  readonly key: KeyObject;
}

const FRESH_MS = 600_000;
/** So that made-up key ids, or an outage, cannot turn every request into a fetch. */
const RETRY_MS = 10_000;
const TIMEOUT_MS = 3000;
const MAX_BYTES = 1_000_000;

/** The public keys of a JWKS file or URL. While it cannot be read, there are none. */
export class KeySet {
  private keys: Promise<readonly Key[]> = Promise.resolve([]);
  private readAt = -Infinity;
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
    this.refresh(FRESH_MS);
    const known = await matching();
    if (known.length > 0) return known;
    this.refresh(RETRY_MS);
    return matching();
  }

  private refresh(ifOlderThan: number): void {
    if (this.now() - this.readAt < ifOlderThan) return;
    this.readAt = this.now();
    this.keys = this.read().catch((error: unknown) => {
      const cause = error instanceof PlanchetteError ? error.diagnostic.message : messageOf(error);
      this.report({
        code: 'key-set-unavailable',
        severity: 'warning',
        message: `Every reader is a visitor until the key set can be read: ${cause.replace(/\.$/, '')}.`,
        hint: 'Check --jwks.',
        file: this.url ? this.url.origin + this.url.pathname : this.source,
      });
      return [];
    });
  }

  private async read(): Promise<Key[]> {
    const json = this.url
      ? parseJson(await download(this.url), '')
      : readJson(this.source, 'key set');
    const keys = recordsOf(fieldsOf(json).keys).flatMap((jwk) => {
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
  const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`it responded with status ${response.status}`);
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.body ?? []) {
    if ((bytes += chunk.length) > MAX_BYTES) throw new Error('it is larger than 1 MB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
