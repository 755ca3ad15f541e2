import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { packageFile } from '../files/package-root';
import { type SiteResponse, documentResponse, errorResponse } from '../render/response';
import { contentTypeOf } from '../render/content-type';
import { elementSources } from './element-source';
import { EventStreams } from './event-streams';
import { isLocal, isSameOrigin } from './guard';
import type { Pages } from './pages';
import type { GetResponses, SiteUpdate, Switches } from './protocol';
import { MAX_BODY_BYTES, readBody } from '../server/request-body';
import { serializeDiagnostic } from './serialize';
import type { Session } from './session';
import { imageChoices } from './switch-state';
import { type SiteView, mergeSwitches } from './switches';
import { templateLinks } from './template-links';

export const PREFIX = '/__planchette/';

const NOT_FOUND = errorResponse(404, 'Not found');

const CLIENT_FILES = new Map([
  ['client.js', 'dist/preview'],
  ['device.js', 'dist/preview'],
  ['page-tools.css', 'assets/preview'],
  ['base.css', 'assets/preview'],
  ['inspector.css', 'assets/preview'],
]);

const json = <Body>(body: Body): SiteResponse =>
  documentResponse('application/json; charset=utf-8', JSON.stringify(body), 'no-store');

/** The client's endpoints. They are private, and may change with any release. */
export class Endpoints {
  private readonly streams = new EventStreams(() => this.update());

  constructor(
    private readonly session: Session,
    private readonly pages: Pages,
  ) {
    session.on('update', () => this.streams.send());
  }

  /** `target` is what follows the prefix. Undefined when the response has become a stream. */
  async handle(
    request: IncomingMessage,
    response: ServerResponse,
    target: string,
  ): Promise<SiteResponse | undefined> {
    if (!isLocal(request) || !isSameOrigin(request)) {
      return errorResponse(
        403,
        "The preview's tools respond only to its own pages, on this machine.",
      );
    }
    const [, name = '', search] = /^([^?]*)(.*)$/s.exec(target) ?? [];
    const query = new URLSearchParams(search);
    switch (`${request.method} ${name}`) {
      case 'GET events':
        return void this.streams.add(response);
      case 'GET page': {
        const report = await this.pages.report(query.get('id') ?? '', query.get('url') ?? '');
        return report ? json<GetResponses['page']>(report) : NOT_FOUND;
      }
      case 'GET email':
        return (await import('./email-page')).emailPage(this.session, query);
      case 'GET urls':
        return this.urls();
      case 'GET source':
        return json<GetResponses['source']>(elementSources(query.get('at') ?? '', this.session));
      case 'GET images':
        return json<GetResponses['images']>(
          this.session.view ? imageChoices(this.session.view) : [],
        );
      case 'POST switches':
        return this.changeSwitches(request);
      case 'DELETE switches':
        return this.setSwitches(() => ({}));
      default:
        return request.method === 'GET' ? clientFile(name) : NOT_FOUND;
    }
  }

  close(): void {
    this.streams.close();
  }

  private update(): SiteUpdate {
    const { session } = this;
    const [diagnostics = [], notices = []] = [session.diagnostics(), session.notices()].map(
      (list) => list.map((each) => serializeDiagnostic(each, session.inputs)),
    );
    return { ...session.versions, diagnostics, notices };
  }

  private async urls(): Promise<SiteResponse> {
    const { view, urlIndexCache, inputs } = this.session;
    if (!view) return NOT_FOUND;
    const { groups, unpublished, feeds } = await urlIndexCache.get(view.site);
    const unreached = templateLinks(view.site, groups, inputs, `${PREFIX}email`);
    return json<GetResponses['urls']>({ groups, unpublished, feeds, unreached });
  }

  private async changeSwitches(request: IncomingMessage): Promise<SiteResponse> {
    // No form can send this type, and another site's script would need a CORS preflight.
    if (!request.headers['content-type']?.startsWith('application/json')) {
      return errorResponse(415, 'Send the switches as application/json.');
    }
    const text = await readBody(request);
    if (text === undefined)
      return errorResponse(413, `That value is longer than ${MAX_BODY_BYTES / 1024} KB.`);
    return this.setSwitches((view) => mergeSwitches(view, JSON.parse(text)));
  }

  private async setSwitches(change: (view: SiteView) => Switches): Promise<SiteResponse> {
    try {
      await this.session.setSwitches(change);
      return json({});
    } catch (error) {
      const isBadRequest =
        error instanceof PlanchetteError || (error as Error).name === 'SyntaxError';
      if (!isBadRequest) throw error;
      const hint = error instanceof PlanchetteError ? error.diagnostic.hint : undefined;
      const message =
        error instanceof PlanchetteError ? error.diagnostic.message : messageOf(error);
      return errorResponse(400, hint ? `${message} ${hint}` : message);
    }
  }
}

export function clientFile(name: string): SiteResponse {
  const folder = CLIENT_FILES.get(name);
  if (!folder) return NOT_FOUND;
  const text = fs.readFileSync(packageFile(folder, name), 'utf8');
  return documentResponse(contentTypeOf(path.extname(name).slice(1)), text, 'no-cache');
}
