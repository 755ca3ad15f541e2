import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, PlanchetteError } from '../../diagnostics/diagnostic';

export interface RetryPolicy {
  readonly timeoutMs: number;
  readonly attempts: number;
  /** Doubled after each failure. */
  readonly firstWaitMs: number;
  /** A server that asks for a longer wait is treated as unreachable. */
  readonly maxWaitMs: number;
}

export const DEFAULT_RETRY_POLICY: RetryPolicy = {
  timeoutMs: 30_000,
  attempts: 3,
  firstWaitMs: 250,
  maxWaitMs: 60_000,
};

export interface HttpResult {
  readonly status: number;
  readonly type: string;
  /** Where redirects led, if there were any. */
  readonly movedTo?: URL;
  /** Undefined when it is larger than the caller allows. */
  readonly body?: Buffer;
}

/** With 520 to 530, Cloudflare says that it cannot reach the site behind it. */
export const RETRY_STATUS = /^(408|425|429|50[0234]|52\d|530)$/;

/** GETs from one site, with time-outs and retries. No message holds an address with its query. */
export class Client {
  constructor(
    /** With no trailing slash. */
    readonly address: string,
    private readonly retryPolicy: RetryPolicy,
    private readonly progress: (line: string) => void,
  ) {}

  /** A client like this one, for another address. */
  at(address: string, retryPolicy: Partial<RetryPolicy> = {}): Client {
    return new Client(address, { ...this.retryPolicy, ...retryPolicy }, this.progress);
  }

  async get(pathAndQuery: string, maxBytes: number): Promise<HttpResult> {
    const { attempts, firstWaitMs, maxWaitMs, timeoutMs } = this.retryPolicy;
    for (let attempt = 1; ; attempt++) {
      let cause: string;
      let wait = firstWaitMs * 2 ** (attempt - 1);
      try {
        const signal = AbortSignal.timeout(timeoutMs);
        const response = await fetch(this.address + pathAndQuery, { signal });
        const { status, headers } = response;
        if (!RETRY_STATUS.test(String(status))) {
          const type = headers.get('content-type') ?? '';
          const movedTo = response.redirected ? new URL(response.url) : undefined;
          return { status, type, movedTo, body: await bodyOf(response, maxBytes) };
        }
        await response.body?.cancel();
        wait = retryAfterMs(headers.get('retry-after')) ?? wait;
        cause = `it responded with status ${status}`;
        if (wait > maxWaitMs) cause += ` and asks for a wait of ${Math.round(wait / 1000)} s`;
      } catch (error) {
        cause = causeOf(error, timeoutMs);
      }
      if (attempt >= attempts || wait > maxWaitMs) throw this.unreachable(cause);
      this.progress(`Trying ${this.address} again in ${wait / 1000} s, as ${cause}`);
      await sleep(wait);
    }
  }

  unreachable(cause: string): PlanchetteError {
    return new PlanchetteError({
      code: 'site-unreachable',
      message: `${this.address} cannot be read: ${cause}.`,
      hint: 'Check the address and your connection, or try again later.',
    });
  }
}

export async function bodyOf(response: Response, maxBytes: number): Promise<Buffer | undefined> {
  if (Number(response.headers.get('content-length')) > maxBytes) {
    return void (await response.body?.cancel());
  }
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += part.length) > maxBytes) return undefined;
    parts.push(part);
  }
  return Buffer.concat(parts);
}

/** The header holds seconds or a date. */
export function retryAfterMs(header: string | null): number | undefined {
  if (!header) return undefined;
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export function causeOf(error: unknown, timeoutMs: number): string {
  const { name, cause = error } = error as Error;
  if (name === 'TimeoutError') return `it did not answer within ${timeoutMs / 1000} s`;
  const { code } = cause as NodeJS.ErrnoException;
  if (code === 'ECONNREFUSED') return 'it refused the connection';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'its name was not found';
  return `the connection failed (${code ?? messageOf(cause).replace(/\?\S*/g, '')})`;
}
