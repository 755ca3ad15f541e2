import type { Diagnostic } from '../diagnostics/diagnostic';
import { encodeAddress } from '../router/request-path';

/** A response, and what was decided on the way to it. */
export interface RenderResult {
  readonly status: number;
  /** With lower-case names. */
  readonly headers: Readonly<Record<string, string>>;
  /** Text, but for files that are not. */
  readonly body: string | Buffer;
  readonly contexts: readonly string[];
  /** Without `.hbs`; null when no template of the theme rendered the response. */
  readonly template: string | null;
  /** The templates that would have served, most specific first. */
  readonly candidates: readonly string[];
  /** What `{{body_class}}` gives. */
  readonly bodyClasses: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The one response type inside Planchette. The library gives it out as a `RenderResult`. */
export interface SiteResponse extends RenderResult {
  /** The body is still on disk, for a server to stream or a build to copy. */
  readonly file?: string;
  /** The site has nothing at this address, so a host application may try its own routes. */
  readonly isUnhandled?: boolean;
  /** A redirect to the normalized path, which is sent whether or not a page is there. */
  readonly isNormalizing?: boolean;
  /** The current time, if the body depends on it. */
  readonly timeUsed?: number;
  /** Compresses the body once, however often a cached page is sent. */
  readonly gzipped?: () => Buffer;
}

export const HTML = 'text/html; charset=utf-8';
export const PLAIN_TEXT = 'text/plain; charset=utf-8';

export const CACHE = {
  revalidate: 'public, max-age=0',
  hour: 'public, max-age=3600',
  year: 'public, max-age=31536000',
  never: 'no-cache, private, no-store, must-revalidate',
};

const NO_PAGE = { contexts: [], template: null, candidates: [], bodyClasses: [], diagnostics: [] };

export function createResponse(
  status: number,
  headers: SiteResponse['headers'],
  body: string,
): SiteResponse {
  return { status, headers, body, ...NO_PAGE };
}

export function documentResponse(
  type: string,
  body: string,
  cache = CACHE.revalidate,
): SiteResponse {
  return createResponse(200, { 'content-type': type, 'cache-control': cache }, body);
}

export function errorResponse(status: number, message: string): SiteResponse {
  return createResponse(
    status,
    { 'content-type': PLAIN_TEXT, 'cache-control': CACHE.never },
    message,
  );
}

/** Browsers keep a permanent redirect forever by default, and routes do change. */
export function redirectResponse(status: 301 | 302, location: string): SiteResponse {
  return createResponse(
    status,
    { location: encodeAddress(location), 'cache-control': CACHE.revalidate },
    '',
  );
}
