import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { fileInside } from '../files/folder';
import { packageFile } from '../files/package-root';
import { type Answer, document, refusal } from '../site/answer';
import { contentTypeOf } from '../site/content-type';
import { unreachedTemplates } from './atlas';
import { imageChoices } from './controls';
import { isLocal, isSameOrigin } from './guard';
import type { Pages } from './pages';
import { shownDiagnostic, shownPlace } from './shown';
import { type Switches, type View, withChange } from './switches';
import type { Workbench } from './workbench';

export const PREFIX = '/__planchette/';

const LARGEST_BODY = 64 * 1024;
const RECONNECT_MS = 500;
const NOT_FOUND = refusal(404, 'Not found');

const json = (value: unknown): Answer =>
  document('application/json; charset=utf-8', JSON.stringify(value), 'no-store');

/** What the script in each page talks to. These are private, and may change with any release. */
export class Endpoints {
  private readonly streams = new Set<ServerResponse>();

  constructor(
    private readonly workbench: Workbench,
    private readonly pages: Pages,
  ) {
    workbench.on('update', () => this.tell([...this.streams]));
  }

  /** `target` is what follows the prefix. Undefined when the response has become a stream. */
  async answer(
    request: IncomingMessage,
    response: ServerResponse,
    target: string,
  ): Promise<Answer | undefined> {
    if (!isLocal(request) || !isSameOrigin(request)) {
      return refusal(403, "The preview's tools answer only its own pages, on this machine.");
    }
    const [, name = '', search] = /^([^?]*)(.*)$/s.exec(target) ?? [];
    const query = new URLSearchParams(search);
    switch (`${request.method} ${name}`) {
      case 'GET events':
        return void this.subscribe(response);
      case 'GET page': {
        const report = await this.pages.report(query.get('id') ?? '', query.get('url') ?? '');
        return report ? json({ ...report, routerBuilds: this.workbench.routerBuilds }) : NOT_FOUND;
      }
      case 'GET urls':
        return this.urls();
      case 'GET images':
        return json(this.workbench.view ? imageChoices(this.workbench.view) : []);
      case 'POST switches':
        return this.changeSwitches(request);
      case 'DELETE switches':
        return this.setSwitches(() => ({}));
      default:
        return request.method === 'GET' ? clientFile(name) : NOT_FOUND;
    }
  }

  close(): void {
    for (const stream of this.streams) stream.end();
    this.streams.clear();
  }

  private subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.write(`retry: ${RECONNECT_MS}\n\n`);
    this.streams.add(response.on('close', () => this.streams.delete(response)));
    this.tell([response]);
  }

  /** Sends the whole state, never a difference, so that a page which missed some catches up. */
  private tell(streams: readonly ServerResponse[]): void {
    if (streams.length === 0) return;
    const { workbench } = this;
    const diagnostics = workbench
      .diagnostics()
      .map((each) => shownDiagnostic(each, workbench.inputs));
    const event = `data: ${JSON.stringify({ ...workbench.versions, diagnostics })}\n\n`;
    for (const stream of streams) stream.write(event);
  }

  private async urls(): Promise<Answer> {
    const { view, atlases, inputs } = this.workbench;
    if (!view) return NOT_FOUND;
    const { theme } = view.site.parts;
    const atlas = await atlases.of(view.site);
    const unreached = unreachedTemplates(theme, atlas).map((each) => ({
      ...each,
      place: shownPlace({ file: theme.template(each.template)?.file }, inputs),
    }));
    const { groups, unpublished, feeds } = atlas;
    return json({ groups, unpublished, feeds, unreached });
  }

  private async changeSwitches(request: IncomingMessage): Promise<Answer> {
    // No form can send this type, and another site's script would have to ask first.
    if (!request.headers['content-type']?.startsWith('application/json')) {
      return refusal(415, 'Send the switches as application/json.');
    }
    let text = '';
    for await (const chunk of request.setEncoding('utf8')) {
      if (text.length <= LARGEST_BODY) text += chunk;
    }
    if (text.length > LARGEST_BODY) return refusal(413, 'That value is too long.');
    return this.setSwitches((view) => withChange(view, JSON.parse(text)));
  }

  private async setSwitches(change: (view: View) => Switches): Promise<Answer> {
    try {
      await this.workbench.setSwitches(change);
      return json({});
    } catch (error) {
      const isSenders = error instanceof PlanchetteError || (error as Error).name === 'SyntaxError';
      if (!isSenders) throw error;
      return refusal(400, (error as Error).message);
    }
  }
}

function clientFile(name: string): Answer {
  const type = /^[a-z-]+\.(js|css)$/.exec(name)?.[1];
  const file = type && fileInside(packageFile('assets', 'preview'), name);
  return file
    ? document(contentTypeOf(type), fs.readFileSync(file, 'utf8'), 'no-cache')
    : NOT_FOUND;
}
