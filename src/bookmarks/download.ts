import dns from 'node:dns';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { MB } from '../cache/bounded-cache';
import { messageOf } from '../diagnostics/diagnostic';

export interface DownloadLimits {
  /** For the request and all its redirects. */
  readonly timeoutMs: number;
  readonly maxBytes: number;
  readonly maxRedirects: number;
  /** Asked of every IP address, before a connection is made to it. */
  mayConnect(address: string): boolean;
}

export interface Download {
  /** Where redirects led. */
  readonly url: URL;
  readonly type: string;
  /** At most `maxBytes` of it. */
  readonly body: Buffer;
}

/** Its message completes "The page cannot be read: …". */
export class DownloadError extends Error {}

export class PrivateAddressError extends DownloadError {}

export const DEFAULT_LIMITS: DownloadLimits = {
  timeoutMs: 10_000,
  maxBytes: 2 * MB,
  maxRedirects: 5,
  mayConnect: (address) => ipaddr.process(address).range() === 'unicast',
};

const HEADERS = { 'user-agent': 'Planchette', accept: 'text/html, application/json, */*;q=0.5' };

/** Throws a DownloadError. */
export async function download(first: URL, limits: DownloadLimits): Promise<Download> {
  const signal = AbortSignal.timeout(limits.timeoutMs);
  try {
    let url = first;
    for (let redirects = 0; redirects <= limits.maxRedirects; redirects++) {
      const response = await get(url, limits, signal);
      const { statusCode: status = 0, headers } = response;
      if (status === 200) {
        const body = await readStart(response, limits.maxBytes);
        return { url, type: headers['content-type'] ?? '', body };
      }
      response.destroy();
      if (status < 300 || status > 399 || !headers.location) {
        throw new DownloadError(`it responded with status ${status}`);
      }
      url = new URL(headers.location, url);
    }
    throw new DownloadError(`it redirects more than ${limits.maxRedirects} times`);
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    if (signal.aborted) throw new DownloadError(`it took more than ${limits.timeoutMs / 1000} s`);
    const { code = messageOf(error) } = error as NodeJS.ErrnoException;
    throw new DownloadError(`the request failed (${code})`);
  }
}

async function get(
  url: URL,
  limits: DownloadLimits,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const client = { 'http:': http, 'https:': https }[url.protocol];
  if (!client) throw new DownloadError(`it leads to a ${url.protocol} address`);
  // Node does not look up a host that is an address already.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(host) && !limits.mayConnect(host)) throw privateAddress(host);
  const options = { headers: HEADERS, lookup: checkedLookup(limits), signal, agent: false };
  const request = client.get(url, options);
  // The response reports whatever goes wrong after it has arrived.
  request.on('error', () => {});
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return response;
}

/** The connection uses the very addresses that were checked, so a name cannot change in between. */
function checkedLookup({ mayConnect }: DownloadLimits): LookupFunction {
  return (host, options, done) =>
    dns.lookup(host, { ...options, all: true }, (error, found = []) => {
      const refused = found.some(({ address }) => !mayConnect(address));
      const [first] = found;
      if (error || refused || !first) done(error ?? privateAddress(host), []);
      else if (options.all) done(null, found);
      else done(null, first.address, first.family);
    });
}

function privateAddress(host: string): PrivateAddressError {
  return new PrivateAddressError(`${host} is a private address`);
}

async function readStart(response: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= maxBytes) break;
  }
  return Buffer.concat(chunks, Math.min(length, maxBytes));
}
