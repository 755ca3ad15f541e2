import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  createResponse,
  errorResponse,
  HTML,
  redirectResponse,
  type SiteResponse,
} from '../render/response';
import { isSameSecret } from '../util/secrets';
import { isTextType } from '../render/content-type';
import { cookieName, cookieOf } from './cookies';
import { clientFile } from './endpoints';
import { EventStreams } from './event-streams';
import { isSameOrigin } from './guard';
import { injectTag, scriptTag } from './inject';
import { isPage, type Pages } from './pages';
import type { Session } from './session';

const TOKEN_BYTES = 16;
const PLAIN_HOST = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i;
/** They describe the body that a visitor would have got. */
const OF_THE_BODY = ['content-length', 'etag'];

const FAILED_PAGE = createResponse(
  500,
  { 'content-type': HTML, 'cache-control': 'no-store' },
  '<!DOCTYPE html><html lang="en"><head><meta name="viewport" content="width=device-width">' +
    '<title>Error</title></head><body><p>This page cannot be rendered. ' +
    'The error is shown on the machine that runs the preview.</p></body></html>\n',
);

interface DeviceOptions {
  /** The path of the home page. */
  readonly home: string;
  /** The path below which the preview's endpoints are. */
  readonly prefix: string;
  /** The site's origin, if that is only the preview's own, which no other machine can reach. */
  readonly localOrigin: string | undefined;
  /** Whether any link is given out. If not, no token is accepted. */
  readonly isOpen: boolean;
}

/**
 * Serves other machines. All get a visitor's pages, and one that has opened the link with the token
 * also learns when to reload. That is all the token gives: it travels over plain HTTP.
 */
export class Devices {
  private readonly token = randomBytes(TOKEN_BYTES).toString('base64url');
  private readonly streams: EventStreams;

  constructor(
    private readonly session: Session,
    private readonly pages: Pages,
    private readonly options: DeviceOptions,
  ) {
    this.streams = new EventStreams(() => session.versions);
    session.on('update', () => this.streams.send());
  }

  link(origin: string): string {
    return `${origin}${this.options.prefix}join?token=${this.token}`;
  }

  hasJoined(request: IncomingMessage): boolean {
    return this.accepts(cookieOf(request, 'device'));
  }

  /** `target` is what follows the prefix. Undefined when the response has become a stream. */
  handle(
    request: IncomingMessage,
    response: ServerResponse,
    target: string,
  ): SiteResponse | undefined {
    if (target.startsWith('join?')) return this.join(request, target.slice('join'.length));
    const isAllowed = request.method === 'GET' && this.hasJoined(request) && isSameOrigin(request);
    if (isAllowed && target === 'events') return void this.streams.add(response);
    if (isAllowed && target === 'device.js') return clientFile(target);
    return errorResponse(403, "The preview's tools respond only on the machine that runs it.");
  }

  async page(request: IncomingMessage, method: string, url: string): Promise<SiteResponse> {
    // Read first: a save during the render must leave the page out of date.
    const { versions } = this.session;
    const found = await this.pages.forVisitor(method, url);
    const response = found.status >= 500 ? { ...FAILED_PAGE, status: found.status } : found;
    if (!this.hasJoined(request)) return response;

    const { file, status } = response;
    const kept = Object.entries(response.headers).filter(([name]) => !OF_THE_BODY.includes(name));
    const headers: Record<string, string> = Object.fromEntries(kept);
    const isCacheable = file && !headers['content-type']?.startsWith('text/css');
    headers['cache-control'] = isCacheable ? 'no-cache' : 'no-store';
    if (headers.location) headers.location = this.withOwnOrigin(headers.location, request);
    if (file || !isTextType(headers['content-type'])) {
      return { ...response, headers, gzipped: undefined };
    }
    const text = this.withOwnOrigin(response.body.toString(), request);
    const tag = scriptTag(`${this.options.prefix}device.js`, { ...versions, status });
    return createResponse(status, headers, isPage(response) ? injectTag(text, tag) : text);
  }

  close(): void {
    this.streams.close();
  }

  /** Sets a cookie, so that the token leaves the address bar and is in no Referer. */
  private join(request: IncomingMessage, search: string): SiteResponse {
    if (!this.accepts(new URLSearchParams(search).get('token'))) {
      return errorResponse(403, 'This link is not valid. The preview prints a new one each time.');
    }
    const redirect = redirectResponse(302, this.options.home);
    const cookie = `${cookieName(request, 'device')}=${this.token}; Path=/; HttpOnly; SameSite=Lax`;
    const headers = { ...redirect.headers, 'cache-control': 'no-store', 'set-cookie': cookie };
    return { ...redirect, headers };
  }

  /** On a phone, a link to 127.0.0.1 would lead to the phone. */
  private withOwnOrigin(text: string, { headers: { host = '' } }: IncomingMessage): string {
    const { localOrigin } = this.options;
    if (!localOrigin || !PLAIN_HOST.test(host)) return text;
    return text.replaceAll(localOrigin, `http://${host}`);
  }

  private accepts(given: string | null | undefined): boolean {
    return this.options.isOpen && isSameSecret(given ?? '', this.token);
  }
}
