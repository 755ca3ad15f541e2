import { type Diagnostic, PlanchetteError } from './diagnostics/diagnostic';
import type { RenderResult } from './site/answer';
import { LiveSite } from './site/live-site';
import type { Reader, SiteOptions } from './site/options';
import { respond } from './site/respond';
import { toResult } from './site/result';
import { Survey } from './site/survey';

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
  /** Reads everything again. A part that fails stays as it was, and its error is thrown. */
  reload(): Promise<void>;
  close(): Promise<void>;
}

/** Loads a theme and its content. Throws a PlanchetteError if either cannot be read. */
export async function createSite(options: SiteOptions): Promise<Site> {
  const live = await LiveSite.open(options);
  return {
    render: async (url, { member } = {}) => toResult(await respond(live.current, url, { member })),
    urls: () => new Survey(live.current).urls(),
    diagnostics: () => new Survey(live.current).diagnostics(),
    async reload() {
      const [failure] = (await live.reload()).values();
      if (failure) throw new PlanchetteError(failure);
    },
    close: async () => undefined,
  };
}
