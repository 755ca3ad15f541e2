import type { IncomingMessage } from 'node:http';
import { type Diagnostic, PlanchetteError } from './diagnostics/diagnostic';
import { withZipPath } from './diagnostics/zip-path';
import { respondToFetch } from './server/fetch';
import { createMiddleware, type Embedding } from './server/middleware';
import type { Middleware } from './server/public-types';
import { Responder } from './server/responder';
import type { RenderResult } from './render/response';
import { ReloadableSite } from './site/reloadable-site';
import type { Reader, SiteLoadOptions as LoadOptions } from './site/options';
import { respond } from './render/respond';
import { toResult } from './render/result';
import { SiteIndex } from './inventory/site-index';
import { isZip } from './themes/zip/theme-folder';

/** Declared as a method, so that a host may name its own, narrower type of request. */
type MemberOfRequest = {
  of(
    request: IncomingMessage | Request,
  ): Reader | null | undefined | Promise<Reader | null | undefined>;
}['of'];

export interface SiteOptions extends Omit<LoadOptions, 'member'> {
  /** Who is reading, or a function that says so for each request to `middleware` or `fetch`. */
  readonly member?: Reader | null | MemberOfRequest;
  /** Called with the diagnostics of each page that `middleware` or `fetch` renders. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export interface RenderOptions {
  /** Who reads this one page. By default, the site's `member`. */
  readonly member?: Reader | null;
}

export interface Site {
  /** Renders a path, which may have a query, or a whole URL. A theme's mistake gives status 500. */
  render(url: string, options?: RenderOptions): Promise<RenderResult>;
  /** The path of every post, page, page of a list and custom route. */
  urls(): string[];
  /** What is wrong with the theme, content, routes or redirects, whichever page is rendered. */
  diagnostics(): Diagnostic[];
  /** For Express 4 and 5. With `fallthrough: false`, it responds to 404s with the theme's page. */
  middleware(options?: { readonly fallthrough?: boolean }): Middleware;
  fetch(request: Request): Promise<Response>;
  /** Reads everything again. A part that fails stays as it was, and its error is thrown. */
  reload(): Promise<void>;
  /** Deactivates the plugins. */
  close(): Promise<void>;
}

/** Loads a theme and its content. Throws a PlanchetteError if either cannot be read. */
export async function createSite(options: SiteOptions): Promise<Site> {
  const { member, onDiagnostic, ...others } = { ...options };
  const report = onDiagnostic && ((found: Diagnostic) => onDiagnostic(withZipPath(found)));
  const variesByMember = typeof member === 'function';
  const reloadable = await ReloadableSite.open({
    ...others,
    member: variesByMember ? undefined : member,
  }).catch((error: unknown) => {
    const isInZip = error instanceof PlanchetteError && isZip(others.theme);
    throw isInZip ? new PlanchetteError(withZipPath(error.diagnostic)) : error;
  });
  const embedding: Embedding = {
    url: reloadable.current.config.url,
    responder: new Responder(reloadable, { report, variesByMember }),
    readerOf: async (request) => (variesByMember ? member(request as Request) : undefined),
  };
  return {
    render: async (url, { member } = {}) =>
      toResult(await respond(reloadable.current, url, { member })),
    urls: () => new SiteIndex(reloadable.current).urls(),
    diagnostics: () => new SiteIndex(reloadable.current).diagnostics().map(withZipPath),
    middleware: ({ fallthrough = true } = {}) => createMiddleware(embedding, fallthrough),
    fetch: (request) => respondToFetch(embedding, request),
    async reload() {
      const [failure] = (await reloadable.reload()).values();
      if (failure) throw new PlanchetteError(withZipPath(failure));
    },
    close: () => reloadable.close(),
  };
}
