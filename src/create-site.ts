import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Diagnostic, PlanchetteError } from './diagnostics/diagnostic';
import { answerFetch } from './server/fetch';
import { createMiddleware, type Embedding } from './server/middleware';
import { Responder } from './server/responder';
import type { RenderResult } from './site/answer';
import { LiveSite } from './site/live-site';
import type { Reader, SiteOptions as LoadOptions } from './site/options';
import { respond } from './site/respond';
import { toResult } from './site/result';
import { Survey } from './site/survey';

/** Declared as a method, so that a host may name its own, narrower type of request. */
type MemberOfRequest = {
  of(
    request: IncomingMessage | Request,
  ): Reader | null | undefined | Promise<Reader | null | undefined>;
}['of'];

export interface SiteOptions extends Omit<LoadOptions, 'member'> {
  /** Who is reading, or a function that says so for each request to `middleware` or `fetch`. */
  readonly member?: Reader | null | MemberOfRequest;
  /** Told what is wrong with each page that `middleware` or `fetch` draws. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

export interface RenderOptions {
  /** Who reads this one page. By default, the site's `member`. */
  readonly member?: Reader | null;
}

export interface Site {
  /** Answers a path, which may have a query, or a whole URL. A theme's mistake gives status 500. */
  render(url: string, options?: RenderOptions): Promise<RenderResult>;
  /** The path of every post, page, page of a list and custom route. */
  urls(): string[];
  /** What is wrong with the theme, content, routes or redirects, whichever page is drawn. */
  diagnostics(): Diagnostic[];
  /** For Express 4 and 5. With `fallthrough: false`, it answers 404s with the theme's page. */
  middleware(options?: { readonly fallthrough?: boolean }): Middleware;
  fetch(request: Request): Promise<Response>;
  /** Reads everything again. A part that fails stays as it was, and its error is thrown. */
  reload(): Promise<void>;
  /** Deactivates the plugins. */
  close(): Promise<void>;
}

/** Loads a theme and its content. Throws a PlanchetteError if either cannot be read. */
export async function createSite(options: SiteOptions): Promise<Site> {
  const { member, onDiagnostic: report, ...others } = { ...options };
  const knowsMembers = typeof member === 'function';
  const live = await LiveSite.open({ ...others, member: knowsMembers ? undefined : member });
  const embedding: Embedding = {
    url: live.current.config.url,
    responder: new Responder(live, { report, knowsMembers }),
    readerOf: async (request) => (knowsMembers ? member(request as Request) : undefined),
  };
  return {
    render: async (url, { member } = {}) => toResult(await respond(live.current, url, { member })),
    urls: () => new Survey(live.current).urls(),
    diagnostics: () => new Survey(live.current).diagnostics(),
    middleware: ({ fallthrough = true } = {}) => createMiddleware(embedding, fallthrough),
    fetch: (request) => answerFetch(embedding, request),
    async reload() {
      const [failure] = (await live.reload()).values();
      if (failure) throw new PlanchetteError(failure);
    },
    close: () => live.close(),
  };
}
