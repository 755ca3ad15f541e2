import { SiteUrl } from '../content/site-url';
import { PlanchetteError, type Report } from '../diagnostics/diagnostic';
import type { AppFile } from '../ghost-assets/apps';
import type { Scenarios } from '../scenarios/scenarios';
import type { Service } from '../server/app';
import { listen, type Listening } from '../server/listen';
import { send } from '../server/send';
import type { SiteLoadOptions } from '../site/options';
import { cookieOf } from './cookies';
import { Devices } from './devices';
import { Endpoints, PREFIX } from './endpoints';
import { isLocal } from './guard';
import { Logger } from './logger';
import { Members } from './members/members';
import { Pages } from './pages';
import { passwordRedirect } from './password-switch';
import { Session } from './session';
import { ThemeCommand } from './theme-command';

const MAX_PORT_ATTEMPTS = 50;
const MAX_PORT = 65_535;

export interface PreviewOptions {
  readonly port: number;
  readonly host: string;
  /** Local copies of Portal and Ghost's other apps, to serve in place of the CDN's. */
  readonly apps?: readonly AppFile[];
  /** A shell command to run in the theme's folder for as long as the preview does. */
  readonly run?: string;
  /** False hides the inspector until its key is pressed. */
  readonly inspector?: boolean;
  /** The names by which other devices reach this machine. Each gets a link for live reload. */
  readonly networkHosts?: readonly string[];
  readonly scenarios?: Scenarios;
  /** Called with each line for the terminal. */
  readonly log: (text: string) => void;
}

export interface Preview {
  readonly port: number;
  /** Of the home page. */
  readonly address: string;
  /** Each gives the device that opens it live reload. */
  readonly deviceLinks: readonly string[];
  /** Resolves when every folder is being watched. */
  readonly watching: Promise<void>;
  close(): Promise<void>;
}

/** Throws for a mistake in the options, but not for one in the theme's or the content's files. */
export async function startPreview(
  site: SiteLoadOptions,
  options: PreviewOptions,
): Promise<Preview> {
  const { run, inspector = true, networkHosts = [], log } = options;
  const subdirectory = site.url === undefined ? '' : new SiteUrl(site.url).subdirectory;
  // The port comes first, because the default URL names it. Early requests wait for the site.
  const listening = await listenOnFreePort(options);
  const logger = new Logger(log);
  const session = new Session(
    { ...site, url: site.url ?? listening.origin, keepsEmailData: true },
    logger,
    options.scenarios,
  );
  const pages = new Pages(session, `${subdirectory}${PREFIX}client.js`);
  const endpoints = new Endpoints(session, pages);
  const members = new Members(session, `${subdirectory}${PREFIX}apps/`, options.apps);
  const devices = new Devices(session, pages, {
    home: `${subdirectory}/`,
    prefix: subdirectory + PREFIX,
    localOrigin: site.url === undefined ? listening.origin : undefined,
    isOpen: networkHosts.length > 0,
  });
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
      const target = url.slice(prefix.length);
      const isForDevice =
        target.startsWith('join?') || (!isLocal(request) && devices.hasJoined(request));
      const result = await (isForDevice ? devices : endpoints).handle(request, response, target);
      return result && send(request, response, result);
    }
    if (!isLocal(request)) return send(request, response, await devices.page(request, method, url));
    const redirect = session.view && passwordRedirect(session.view, method, url);
    if (redirect) return send(request, response, redirect);
    const isFromAuthor = method === 'GET' || method === 'HEAD';
    const tools = { inspector, picker: cookieOf(request, 'picker') !== undefined };
    return send(
      request,
      response,
      isFromAuthor
        ? members.adapt(await pages.forDeveloper(url, tools), request)
        : await pages.forVisitor(method, url),
    );
  };
  listening.serve({ handler, report: logger.warn, ready: starting });

  let command: ThemeCommand | undefined;
  const close = async (): Promise<void> => {
    endpoints.close();
    devices.close();
    // Browsers open connections ahead of need, and nothing here is worth waiting for.
    await Promise.all([listening.close(0), session.close(), command?.stop()]);
  };
  try {
    const address = `${listening.origin}${subdirectory}/`;
    const { watching } = await starting;
    const onFailure: Report = (failure) => session.recordCommandFailure(failure);
    if (run !== undefined) command = new ThemeCommand(run, site.theme, { log, onFailure });
    const { port } = listening;
    const deviceLinks = networkHosts.map((host) => devices.link(`http://${host}:${port}`));
    return { watching, port, address, deviceLinks, close };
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
