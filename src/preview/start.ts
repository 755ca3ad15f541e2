import { SiteUrl } from '../content/site-url';
import { PlanchetteError } from '../diagnostics/diagnostic';
import type { Service } from '../server/app';
import { listen, type Listening } from '../server/listen';
import { Reply } from '../server/reply';
import { send } from '../server/send';
import type { SiteOptions } from '../site/options';
import { Endpoints, PREFIX } from './endpoints';
import { isLocal } from './guard';
import { Journal } from './journal';
import { Pages } from './pages';
import { Workbench } from './workbench';

const PORTS_TRIED = 50;
const LAST_PORT = 65_535;

export interface PreviewOptions {
  readonly port: number;
  readonly host: string;
  /** Given each line for the terminal. */
  readonly say: (text: string) => void;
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
export async function startPreview(site: SiteOptions, options: PreviewOptions): Promise<Preview> {
  const subdirectory = site.url === undefined ? '' : new SiteUrl(site.url).subdirectory;
  // The port comes first, because the default URL names it. Early requests wait for the site.
  const listening = await listenFrom(options);
  const journal = new Journal(options.say);
  const workbench = new Workbench({ ...site, url: site.url ?? listening.origin }, journal);
  const pages = new Pages(workbench, `${subdirectory}${PREFIX}client.js`);
  const endpoints = new Endpoints(workbench, pages);
  const starting = workbench.start();

  const handler: Service['handler'] = async (request, response) => {
    await starting;
    const { method, url } = request;
    const prefix = [subdirectory + PREFIX, PREFIX].find((each) => url.startsWith(each));
    // Compressing costs more time than it saves on one machine.
    if (isLocal(request)) delete request.headers['accept-encoding'];
    if (prefix) {
      const found = await endpoints.answer(request, response, url.slice(prefix.length));
      return found && send(request, response, new Reply(found));
    }
    const isAuthors = isLocal(request) && (method === 'GET' || method === 'HEAD');
    return send(
      request,
      response,
      await (isAuthors ? pages.forAuthor(url) : pages.forVisitor(method, url)),
    );
  };
  listening.serve({ handler, report: journal.warn, ready: starting });

  const close = async (): Promise<void> => {
    endpoints.close();
    // Browsers open connections ahead of need, and nothing here is worth waiting for.
    await Promise.all([listening.close(0), workbench.close()]);
  };
  try {
    const address = `${listening.origin}${subdirectory}/`;
    return { ...(await starting), port: listening.port, address, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function listenFrom({ port: first, host, say }: PreviewOptions): Promise<Listening> {
  for (let port = first; ; port++) {
    try {
      const listening = await listen(port, host);
      if (port !== first) say(`Port ${first} is in use, so this preview is on port ${port}.`);
      return listening;
    } catch (error) {
      const isBusy = error instanceof PlanchetteError && error.diagnostic.code === 'port-in-use';
      if (!isBusy || port >= Math.min(first + PORTS_TRIED, LAST_PORT)) throw error;
    }
  }
}
