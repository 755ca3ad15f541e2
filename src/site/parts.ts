import path from 'node:path';
import type { LoadedContent } from '../content/records';
import { loadContent } from '../sources/load';
import { receiveContent } from '../sources/shared-content';
import { createStore, type Store } from '../content/store';
import { fileInside } from '../files/folder';
import { OutsideFiles } from '../files/outside-files';
import { createTables, type Tables } from '../query/tables';
import { type LoadedRoutes, loadRoutes } from '../router/config/load';
import { loadRedirects, type Redirects } from '../router/redirects/load';
import { Router } from '../router/router';
import { Theme } from '../themes/theme';
import { themeFolder } from '../themes/zip/theme-folder';
import { chooseRouting } from './backup-routing';
import type { SiteConfig } from './options';

/** What is read from files. Each part is loaded, and swapped on a reload, by itself. */
export interface SiteParts {
  readonly theme: Theme;
  readonly content: LoadedContent & { readonly store: Store; readonly tables: Tables };
  readonly routes: LoadedRoutes & { readonly router: Router };
  readonly redirects: Redirects;
}

export type PartName = keyof SiteParts;

/** Quickest first, so that a mistyped theme is reported before a live site is fetched. */
export const PART_NAMES: readonly PartName[] = ['theme', 'routes', 'redirects', 'content'];

export const ROUTES_FILES = ['routes.yaml', 'routes.yml'];
export const REDIRECTS_FILES = ['redirects.yaml', 'redirects.yml', 'redirects.json'];

type Loaders = {
  [Name in PartName]: (
    config: SiteConfig,
    previous?: SiteParts[Name],
    content?: LoadedContent,
  ) => SiteParts[Name] | Promise<SiteParts[Name]>;
};

const LOADERS: Loaders = {
  theme: async (config, previous) =>
    new Theme(await themeFolder(config.theme), previous, config.overlay),

  async routes(config, previous, content) {
    const { file, notes } = chooseRouting(
      'routes',
      config.routes,
      await inTheme(config, ROUTES_FILES),
      content,
    );
    const routes = loadRoutes(file, config.overlay);
    routes.diagnostics.unshift(...notes);
    const isSame = previous?.checksum === routes.checksum;
    return { ...routes, router: isSame ? previous.router : new Router(routes.config) };
  },

  async redirects(config, _, content) {
    const { file, notes } = chooseRouting(
      'redirects',
      config.redirects,
      await inTheme(config, REDIRECTS_FILES),
      content,
    );
    const redirects = loadRedirects(file, config.url.subdirectory);
    return { ...redirects, diagnostics: [...notes, ...redirects.diagnostics] };
  },

  async content({ content, contentKey, fixedNow: now, keepsEmailData, onProgress, loadedContent }) {
    const loaded = loadedContent
      ? receiveContent(loadedContent)
      : await loadContent(content, { contentKey, now, keepsEmailData, onProgress });
    const store = createStore(loaded.records);
    return { ...loaded, store, tables: createTables(store) };
  },
};

/** Content brings new routes and redirects with it, where a backup has or had them. */
export async function loadPart<Name extends PartName>(
  name: Name,
  config: SiteConfig,
  previous?: SiteParts,
): Promise<Pick<SiteParts, Name>> {
  const loaded: Partial<SiteParts> = await loadOne(name, config, previous, previous?.content);
  const { content } = loaded;
  for (const each of ['routes', 'redirects'] as const) {
    if (!content || !(content.routing?.[each] ?? previous?.content.routing?.[each])) continue;
    Object.assign(loaded, await loadOne(each, config, previous, content));
  }
  return loaded as Pick<SiteParts, Name>;
}

async function loadOne<Name extends PartName>(
  name: Name,
  config: SiteConfig,
  previous?: SiteParts,
  content?: LoadedContent,
): Promise<Pick<SiteParts, Name>> {
  const outside = new OutsideFiles(config.outsideFiles);
  const load = async (): Promise<SiteParts[Name]> =>
    LOADERS[name](config, previous?.[name], content);
  const loaded = await load().catch(outside.rethrow);
  const part =
    loaded instanceof Theme
      ? loaded
      : { ...loaded, diagnostics: loaded.diagnostics.map(outside.censor) };
  return { [name]: part } as Pick<SiteParts, Name>;
}

export async function loadParts(config: SiteConfig): Promise<SiteParts> {
  const parts: Partial<SiteParts> = {};
  for (const name of PART_NAMES) Object.assign(parts, await loadPart(name, config));
  return parts as SiteParts;
}

async function inTheme(config: SiteConfig, names: readonly string[]): Promise<string | undefined> {
  const theme = await themeFolder(config.routingTheme ?? config.theme);
  const name = names.find((each) => fileInside(theme, each));
  return name && path.resolve(theme, name);
}
