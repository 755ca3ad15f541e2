import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { withArchive } from '../../files/archive';
import { failureCause } from '../../files/disk';
import { namesIn } from '../../files/folder';
import { userCacheFolder } from '../../files/user-cache';
import { cacheFolder } from '../../sources/cache';
import { type Fields, recordsOf } from '../../util/values';
import type { AdminClient } from '../admin-client/client';
import { holdsAdminKey, withoutAdminKey } from '../admin-client/key';
import { makePrivateFolder, writePrivateFile } from '../private-files';
import type { PushPlan } from './plan';

/** The theme that a push replaces, as far as the key may read it. */
export interface PreviousTheme {
  readonly zip?: Buffer;
  /** Ghost forgets a value when the active theme stops declaring its setting. */
  readonly customSettings?: readonly Fields[];
}

const BACKUPS_KEPT = 10;

export async function readPreviousTheme(
  client: AdminClient,
  { theme, isInstalled, activeTheme }: PushPlan,
): Promise<PreviousTheme> {
  if (!isInstalled) return {};
  const zip = await client.read(`themes/${theme.name}/download/`);
  const custom = activeTheme === theme.name && (await client.readJson('custom_theme_settings/'));
  const rows = custom ? recordsOf(custom.custom_theme_settings) : [];
  const customSettings = rows.map(({ key, value }) => ({ key, value }));
  return { zip, customSettings: rows.length > 0 ? customSettings : undefined };
}

/** Saves what the plan replaces, as files that Ghost Admin takes. Gives their folder, if there are any. */
export function saveBackup(
  plan: PushPlan,
  { zip, customSettings }: PreviousTheme,
  { address, env, now }: { address: string; env: NodeJS.ProcessEnv; now: number },
): string | undefined {
  const text = (given?: Buffer | string): string | undefined =>
    given && withoutAdminKey(given.toString(), env);
  const redirects = text(plan.redirects?.previous);
  const files = Object.entries({
    [`${plan.theme.name}.zip`]: zip,
    'custom-settings.json': text(customSettings && JSON.stringify(customSettings, null, 2)),
    'routes.yaml': text(plan.routes?.previous),
    [redirectsName(redirects ?? '')]: redirects,
  }).flatMap(([name, data]) => (data === undefined ? [] : { name, data }));
  if (files.length === 0) return undefined;

  const home = cacheFolder(userCacheFolder(env), 'backups', address);
  try {
    makePrivateFolder(home);
    const folder = fs.mkdtempSync(
      path.join(home, `${new Date(now).toJSON().replaceAll(':', '')}-`),
    );
    for (const { name, data } of files) writePrivateFile(path.join(folder, name), data);
    const older = namesIn(home).filter((name) => name !== path.basename(folder));
    for (const name of older.slice(0, 1 - BACKUPS_KEPT)) {
      fs.rmSync(path.join(home, name), { recursive: true, force: true });
    }
    return folder;
  } catch (error) {
    throw new PlanchetteError({
      code: 'cannot-write',
      message: `What the push would replace cannot be saved: ${failureCause(error)}. Nothing was changed.`,
      hint: 'Set XDG_CACHE_HOME to a folder that you can write.',
      file: home,
    });
  }
}

/** Removes the saved theme if one of its files holds the key, and says whether it did. */
export async function dropZipWithKey(
  folder: string,
  themeName: string,
  env: NodeJS.ProcessEnv,
): Promise<boolean> {
  const zip = path.join(folder, `${themeName}.zip`);
  const holdsKey = await withArchive(zip, async (files) => {
    for (const file of files) if (holdsAdminKey(await buffer(file.open()), env)) return true;
    return false;
    // No theme was saved, or Ghost gave something that is kept as it came.
  }).catch(() => false);
  if (holdsKey) fs.rmSync(zip);
  return holdsKey;
}

/** Ghost tells the two forms apart by the name. */
export function redirectsName(downloaded: string): string {
  return /^\s*\[/.test(downloaded) ? 'redirects.json' : 'redirects.yaml';
}
