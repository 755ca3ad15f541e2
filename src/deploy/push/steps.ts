import type { Diagnostic } from '../../diagnostics/diagnostic';
import { displayPath } from '../../diagnostics/format';
import { recordsOf } from '../../util/values';
import type { AdminClient } from '../admin-client/client';
import { plainText, themeFindings } from '../admin-client/refusal';
import { ROUTES_PATH } from '../live-routing';
import { type PreviousTheme, redirectsName } from './backup';
import type { FileChange, PushPlan } from './plan';

/** One change to the site. */
export interface PushStep {
  /** In the imperative: `Activate "x"`. */
  readonly action: string;
  /** What it changes, for the account of a failure. */
  readonly subject: string;
  /** The subject's state once it has run, and before. */
  readonly after: string;
  readonly before: string;
  /** The file or folder that is sent. */
  readonly file: string;
  readonly detail?: string;
  run(): Promise<readonly Diagnostic[] | void>;
  /** Absent if there is nothing to put back. */
  readonly undo?: () => Promise<unknown>;
}

/** The theme is first: it is the likeliest to be refused, and the routes may name its templates. */
export function stepsOf(client: AdminClient, plan: PushPlan, previous: PreviousTheme): PushStep[] {
  const { routes, redirects } = plan;
  const send = (
    path: string,
    field: string,
    name: string,
    data: Buffer | string,
  ): Promise<unknown> => client.upload(path, { field, name, data, type: 'text/plain' });
  const sendRoutes = (data: Buffer | string): Promise<unknown> =>
    send(ROUTES_PATH, 'routes', 'routes.yaml', data);
  const sendRedirects = (data: Buffer | string): Promise<unknown> =>
    send('redirects/upload/', 'redirects', redirectsName(data.toString()), data);
  return [
    uploadStep(client, plan, previous),
    ...(plan.activates ? [activateStep(client, plan)] : []),
    ...(routes ? [fileStep('routes', routes, sendRoutes)] : []),
    ...(redirects ? [fileStep('redirects', redirects, sendRedirects)] : []),
  ];
}

function uploadStep(client: AdminClient, plan: PushPlan, previous: PreviousTheme): PushStep {
  const { name, folder, zip } = plan.theme;
  const isActive = plan.activeTheme === name;
  const upload = async (data: Buffer): Promise<Diagnostic[]> => {
    const file = { field: 'file', name: `${name}.zip`, type: 'application/zip', data };
    const [theme] = recordsOf((await client.upload('themes/upload/', file)).themes);
    if (!theme) throw client.unreachable('its response does not confirm the upload');
    return [theme.errors, theme.warnings].flatMap((each) => themeFindings(each, folder));
  };
  const restore = async (oldZip: Buffer): Promise<void> => {
    await upload(oldZip);
    const { customSettings } = previous;
    if (!customSettings) return;
    await client.put('custom_theme_settings/', { custom_theme_settings: customSettings });
  };
  const { zip: oldZip } = previous;
  return {
    action: `Upload "${name}"${consequenceOf(plan)}`,
    subject: `The theme "${name}"`,
    after: `is the new one${isActive ? ', and live' : ''}`,
    before: 'is as it was',
    file: folder,
    run: () => upload(zip),
    undo: oldZip && (() => restore(oldZip)),
  };
}

function consequenceOf({ theme, activeTheme, isInstalled, activates }: PushPlan): string {
  if (activeTheme === theme.name) return ', which replaces the active theme and goes live at once';
  if (activeTheme === undefined) return ', which goes live at once if it is the active theme';
  const replaces = isInstalled
    ? 'replaces the theme of that name'
    : 'replaces any theme of that name';
  const effect = isInstalled === false ? 'is new to the site' : replaces;
  return `, which ${effect}${activates ? '' : ' and stays inactive'}`;
}

function activateStep(client: AdminClient, { theme, activeTheme }: PushPlan): PushStep {
  const activate = (name: string): Promise<unknown> =>
    client.put(`themes/${encodeURIComponent(name)}/activate/`);
  const old = activeTheme === undefined ? 'the earlier one' : `"${plainText(activeTheme)}"`;
  return {
    action: `Activate "${theme.name}" in place of ${old}`,
    subject: 'The active theme',
    after: `is "${theme.name}"`,
    before: `is ${old}, as it was`,
    file: theme.folder,
    run: async () => void (await activate(theme.name)),
    undo: activeTheme === undefined ? undefined : () => activate(activeTheme),
  };
}

function fileStep(
  what: string,
  { file, text, previous, difference }: FileChange,
  send: (data: Buffer | string) => Promise<unknown>,
): PushStep {
  return {
    action: `Replace the site's ${what} with ${displayPath(file)}`,
    subject: `The ${what}`,
    after: 'are the new ones',
    before: 'are as they were',
    file,
    detail: difference,
    run: async () => void (await send(text)),
    undo: () => send(previous),
  };
}
