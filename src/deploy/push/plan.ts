import { type Diagnostic, PlanchetteError } from '../../diagnostics/diagnostic';
import { readText } from '../../files/text';
import type { LoadedRoutes } from '../../router/config/load';
import { firstText, recordsOf } from '../../util/values';
import { keyHolder, notAllowed, readAdminSettings } from '../admin-client/access';
import type { AdminClient } from '../admin-client/client';
import { plainText } from '../admin-client/refusal';
import {
  hasSameRedirects,
  parseLiveRoutes,
  REDIRECTS_PATH,
  ROUTES_PATH,
  routesDifference,
} from '../live-routing';
import { refuseAdminKeyIn, type ThemePackage } from '../theme-package';

export interface PushRequest {
  readonly theme: ThemePackage;
  readonly activate: boolean;
  /** Absent, or without a file, to leave the site's as they are. */
  readonly routes?: LoadedRoutes;
  readonly redirectsFile?: string;
}

/** A file that differs from the site's. */
export interface FileChange {
  readonly file: string;
  /** Decoded, since Ghost reads only UTF-8. */
  readonly text: string;
  readonly previous: Buffer;
  readonly difference?: string;
}

export interface PushPlan {
  readonly theme: ThemePackage;
  readonly keyDescription: string;
  readonly activeTheme: string | undefined;
  /** Whether the site has a theme of this name. Undefined if the key may not look. */
  readonly isInstalled: boolean | undefined;
  readonly activates: boolean;
  readonly routes?: FileChange;
  readonly redirects?: FileChange;
  readonly diagnostics: readonly Diagnostic[];
}

const OR_THEME_ONLY = ', or pass --theme-only';

/** Only reads. Throws unless the key may do everything that the push needs. */
export async function planPush(
  client: AdminClient,
  { theme, activate, routes, redirectsFile }: PushRequest,
  env: NodeJS.ProcessEnv,
): Promise<PushPlan> {
  const holder = await keyHolder(client);
  if (holder.isLimitedStaff) throw notAllowed('upload a theme', holder, ', or an integration key');
  const list = await client.readJson('themes/');
  const themes = list && recordsOf(list.themes);
  const activeTheme = firstText(
    themes
      ? themes.find(({ active }) => active)?.name
      : (await readAdminSettings(client)).active_theme,
  );
  const changeTo = (file: string, previous: Buffer): FileChange => {
    const text = readText(file, 'file');
    refuseAdminKeyIn(Buffer.from(text), file, env);
    return { file, text, previous };
  };

  // The keys that may read the redirects are those that may change them, and the routes.
  const liveRedirects =
    routes?.file || redirectsFile ? await client.read(REDIRECTS_PATH) : undefined;
  let routesChange: FileChange | undefined;
  if (routes?.file) {
    const live = await client.read(ROUTES_PATH);
    if (!live) throw notAllowed('read the routes', holder, OR_THEME_ONLY);
    const difference = differenceFrom(live, routes, client.address);
    if (difference !== undefined) {
      if (!liveRedirects) {
        throw notAllowed(
          "change the routes, and they differ from the site's",
          holder,
          OR_THEME_ONLY,
        );
      }
      routesChange = { ...changeTo(routes.file, live), difference };
    }
  }
  let redirectsChange: FileChange | undefined;
  if (redirectsFile) {
    if (!liveRedirects) throw notAllowed('read or change the redirects', holder, OR_THEME_ONLY);
    if (!hasSameRedirects(liveRedirects, redirectsFile)) {
      redirectsChange = changeTo(redirectsFile, liveRedirects);
    }
  }

  const isActive = activeTheme === theme.name;
  const diagnostics: Diagnostic[] = [];
  if (routesChange && !isActive && !activate) {
    diagnostics.push({
      ...{ code: 'routes-before-theme', severity: 'warning', file: routesChange.file },
      message: `These routes go live at once, while the site still uses the theme "${plainText(activeTheme)}".`,
      hint: 'Pass --activate to switch the theme too, or --theme-only to leave the routes.',
    });
  }
  return {
    ...{ theme, activeTheme, diagnostics, routes: routesChange, redirects: redirectsChange },
    keyDescription: holder.description,
    isInstalled: isActive || themes?.some(({ name }) => name === theme.name),
    activates: activate && !isActive,
  };
}

function differenceFrom(live: Buffer, local: LoadedRoutes, address: string): string | undefined {
  try {
    const { config, checksum } = parseLiveRoutes(live, address);
    return checksum === local.checksum ? undefined : routesDifference(config, local.config);
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    // Broken routes on the site must not block the push that repairs them.
    return plainText(error.message);
  }
}
