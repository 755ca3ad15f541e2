import { SiteUrl } from '../content/site-url';
import { PlanchetteError } from '../diagnostics/diagnostic';
import type { AppFile } from '../ghost-assets/apps';
import type { Service } from '../server/app';
import { listen, type Listening } from '../server/listen';
import { send } from '../server/send';
import type { SiteLoadOptions } from '../site/options';
import { Endpoints, PREFIX } from './endpoints';
import { isLocal } from './guard';
import { Logger } from './logger';
import { Members } from './members/members';
import { Pages } from './pages';
import { passwordRedirect } from './password-switch';
import { Session } from './session';

const MAX_PORT_ATTEMPTS = 50;
const MAX_PORT = 65_535;

export interface PreviewOptions {
  readonly port: number;
  readonly host: string;
  /** Local copies of Portal and Ghost's other apps, to serve in place of the CDN's. */
  readonly apps?: readonly AppFile[];
  /** Called with each line for the terminal. */
  readonly log: (text: string) => void;
}

export interface Preview {
  readonly port: number;
  /** Of the home page. */
  readonly address: string;
  /** Resolves when every folder is being watched. */
  readonly watching: Promise<void>;
  close(): Promise<void>;
}

/** Throws for a mistake in the options, but not for one in the theme's or the content's files. */
export async function startPreview(
  site: SiteLoadOptions,
  options: PreviewOptions,
): Promise<Preview> {
  const subdirectory = site.url === undefined ? '' : new SiteUrl(site.url).subdirectory;
  // The port comes first, because the default URL names it. Early requests wait for the site.
  const listening = await listenOnFreePort(options);
  const logger = new Logger(options.log);
  const session = new Session({ ...site, url: site.url ?? listening.origin }, logger);
  const pages = new Pages(session, `${subdirectory}${PREFIX}client.js`);
  const endpoints = new Endpoints(session, pages);
  const members = new Members(session, `${subdirectory}${PREFIX}apps/`, options.apps);
  const starting = session.start();

  const handler: Service['handler'] = async (request, response) => {
    await starting;
    const { method, url } = request;
    const prefix = [subdirectory + PREFIX, PREFIX].find((each) => url.startsWith(each));
    // Compressing costs more time than it saves on one machine.
    if (isLocal(request)) delete request.headers['accept-encoding'];
    const sample = await members.handle(request, response);
    if (sample) return send(request, response, sample);
    if (prefix) {
      const result = await endpoints.handle(request, response, url.slice(prefix.length));
      return result && send(request, response, result);
    }
    const redirect =
      isLocal(request) && session.view && passwordRedirect(session.view, method, url);
    if (redirect) return send(request, response, redirect);
    const isFromAuthor = isLocal(request) && (method === 'GET' || method === 'HEAD');
    return send(
      request,
      response,
      isFromAuthor
        ? members.adapt(await pages.forDeveloper(url), request)
        : await pages.forVisitor(method, url),
    );
  };
  listening.serve({ handler, report: logger.warn, ready: starting });

  const close = async (): Promise<void> => {
    endpoints.close();
    // Browsers open connections ahead of need, and nothing here is worth waiting for.
    await Promise.all([listening.close(0), session.close()]);
  };
  try {
    const address = `${listening.origin}${subdirectory}/`;
    return { ...(await starting), port: listening.port, address, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function listenOnFreePort({ port: first, host, log }: PreviewOptions): Promise<Listening> {
  for (let port = first; ; port++) {
    try {
      const listening = await listen(port, host);
      if (port !== first) log(`Port ${first} is in use, so this preview is on port ${port}.`);
      return listening;
    } catch (error) {
      const isBusy = error instanceof PlanchetteError && error.diagnostic.code === 'port-in-use';
      if (!isBusy || port >= Math.min(first + MAX_PORT_ATTEMPTS, MAX_PORT)) throw error;
    }
  }
}
