import { setTimeout as sleep } from 'node:timers/promises';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import {
  bodyOf,
  causeOf,
  DEFAULT_RETRY_POLICY,
  RETRY_STATUS,
  retryAfterMs,
  type RetryPolicy,
} from '../../sources/live/client';
import { type Fields, fieldsOf, isRecord, recordsOf } from '../../util/values';
import { adminAddress } from './address';
import { AdminKey, WHERE_KEYS_ARE } from './key';
import { plainText, Refusal } from './refusal';

export interface Upload {
  readonly field: string;
  readonly name: string;
  readonly type: string;
  readonly data: Buffer | string;
}

interface AdminResponse {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Buffer;
}

const MAX_RESPONSE_BYTES = 2 ** 30;
const MAX_REDIRECTS = 3;
/** A theme may be large, and Ghost checks it before it answers. */
export const ADMIN_RETRY_POLICY: RetryPolicy = { ...DEFAULT_RETRY_POLICY, timeoutMs: 300_000 };

/** Ghost's Admin API at one address. Every request that carries the key is made here. */
export class AdminClient {
  readonly address: string;
  private readonly key: AdminKey;

  /** `given` is the value of `flag`. */
  constructor(
    given: string | undefined,
    flag: string,
    env: NodeJS.ProcessEnv,
    private readonly clock: () => number,
    private readonly policy: RetryPolicy = ADMIN_RETRY_POLICY,
  ) {
    this.address = adminAddress(given, flag, env);
    this.key = new AdminKey(env);
  }

  /** Undefined if the key may not read it, or there is no such thing. */
  async read(path: string): Promise<Buffer | undefined> {
    const response = await this.getWithRetries(path);
    const isDenied = [403, 404].includes(response.status) && errorIn(response);
    return isDenied ? undefined : this.accepted(response, path);
  }

  async readJson(path: string): Promise<Fields | undefined> {
    const body = await this.read(path);
    const json = body && jsonIn(body);
    if (body && !json) throw this.notGhost(200);
    return json;
  }

  /** A change is never tried twice, since the first try may have been carried out. */
  async upload(path: string, { field, name, type, data }: Upload): Promise<Fields> {
    const form = new FormData();
    form.set(field, new Blob([Buffer.from(data)], { type }), name);
    return jsonIn(this.accepted(await this.request('POST', path, form), path)) ?? {};
  }

  async put(path: string, json?: Fields): Promise<Fields> {
    const body = json && new Blob([JSON.stringify(json)], { type: 'application/json' });
    return jsonIn(this.accepted(await this.request('PUT', path, body), path)) ?? {};
  }

  unreachable(cause: string): PlanchetteError {
    return new PlanchetteError({
      code: 'site-unreachable',
      message: `A request to ${this.address} failed: ${cause}.`,
      hint: 'Check the address and your connection, or try again later.',
    });
  }

  private async getWithRetries(path: string): Promise<AdminResponse> {
    const { attempts, firstWaitMs, maxWaitMs } = this.policy;
    for (let attempt = 1; ; attempt++) {
      let wait = firstWaitMs * 2 ** (attempt - 1);
      try {
        const response = await this.request('GET', path);
        wait = retryAfterMs(response.headers.get('retry-after')) ?? wait;
        const isLast = attempt >= attempts || wait > maxWaitMs;
        if (isLast || !RETRY_STATUS.test(String(response.status))) return response;
      } catch (error) {
        const { code } = fieldsOf(fieldsOf(error).diagnostic);
        if (attempt >= attempts || code !== 'site-unreachable') throw error;
      }
      await sleep(wait);
    }
  }

  private async request(
    method: string,
    path: string,
    body?: FormData | Blob,
  ): Promise<AdminResponse> {
    let url = new URL(`${this.address}/ghost/api/admin/${path}`);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await this.send(url, method, body);
      const { status, headers } = response;
      const location = status >= 300 && status < 400 ? headers.get('location') : null;
      if (location === null || !URL.canParse(location, url.href)) return response;
      const next = new URL(location, url);
      if (next.origin !== url.origin) throw this.redirectedAway(next);
      // These ask for a GET in place of the change, whose success would prove nothing.
      if (method !== 'GET' && status < 307) return response;
      url = next;
    }
    throw this.unreachable('its redirects do not come to an end');
  }

  private async send(url: URL, method: string, body?: FormData | Blob): Promise<AdminResponse> {
    const { timeoutMs } = this.policy;
    const authorization = `Ghost ${this.key.token(this.clock())}`;
    try {
      const response = await fetch(url, {
        ...{ method, body, headers: { authorization } },
        redirect: 'manual',
        signal: AbortSignal.timeout(timeoutMs),
      });
      const bytes = await bodyOf(response, MAX_RESPONSE_BYTES);
      if (!bytes) throw new Error('the response is larger than 1 GB');
      return { status: response.status, headers: response.headers, body: bytes };
    } catch (error) {
      throw this.unreachable(plainText(causeOf(error, timeoutMs)));
    }
  }

  private accepted(response: AdminResponse, path: string): Buffer {
    const { status, headers, body } = response;
    // A sign-in page or a catch-all route responds with 200 to anything.
    const isPage = /^\s*<(!doctype|html)/i.test(body.toString('latin1', 0, 100));
    if (status >= 200 && status < 300 && !isPage) return body;
    const error = errorIn(response);
    const said = error ? ` Ghost says: ${plainText(error.message)}` : '';
    if (error && (status === 401 || error.code === 'INVALID_JWT')) {
      throw new PlanchetteError({
        code: 'wrong-admin-key',
        message: `${this.address} does not accept this Admin key.${said}`,
        hint: `Check this machine's clock, and copy the key again. ${WHERE_KEYS_ARE}`,
      });
    }
    if (status === 413) throw new Refusal({ message: 'The file is larger than the host allows.' });
    if (status >= 500 || RETRY_STATUS.test(String(status))) {
      const detail = error ? ` (${plainText(error.message)})` : '';
      throw this.unreachable(`${path.split('?')[0]} responded with status ${status}${detail}`);
    }
    if (error) throw new Refusal(error);
    throw this.notGhost(status, headers.has('location'));
  }

  private redirectedAway({ origin, pathname }: URL): PlanchetteError {
    const address = plainText(origin + pathname.replace(/\/ghost\/.*/, ''));
    return new PlanchetteError({
      code: 'unsafe-address',
      message: `${this.address} redirects to ${address}, and the Admin key is not sent on to another host.`,
      hint: "If that is where the site's Ghost Admin is, name it as the address.",
    });
  }

  private notGhost(status: number, isRedirect = false): PlanchetteError {
    return new PlanchetteError({
      code: 'not-ghost',
      message: `${this.address} does not answer like the Admin API of Ghost 5 or later (${isRedirect ? 'a redirect' : `status ${status}`}).`,
      hint: 'Use the API URL shown beside the key in Ghost Admin, with any subdirectory.',
    });
  }
}

function jsonIn(body: Buffer): Fields | undefined {
  try {
    const json: unknown = JSON.parse(body.toString());
    return isRecord(json) ? json : undefined;
  } catch {
    return undefined;
  }
}

function errorIn({ body }: AdminResponse): Fields | undefined {
  return recordsOf(jsonIn(body)?.errors)[0];
}
