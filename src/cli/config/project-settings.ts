import path from 'node:path';
import { PlanchetteError, type Place } from '../../diagnostics/diagnostic';
import { statOf } from '../../files/disk';
import { leavesByLink, realPath } from '../../files/folder';
import { OutsideFiles } from '../../files/outside-files';
import {
  NO_SETTINGS,
  type ProjectSettings,
  type SettingsReader,
} from '../../lsp/workspace/settings';
import type { SiteFlags } from '../site-flags';
import { readConfig } from './file';
import { announce } from './reach';
import { badConfig, type Commands, settingsFor, THEME } from './settings';
import { isAddress, optionValue, pathFrom, textOf } from './values';

/** The settings that the language server acts on. It must not announce a plugin as one that runs. */
const USED = [THEME, 'content', 'routes', 'redirects'];

/** Reads a config file as `check` would if it had found it, and so without trusting it. */
export function projectSettingsReader(commands: Commands): SettingsReader {
  return async (file) => {
    const unquotable = new OutsideFiles(
      leavesByLink(path.dirname(file), file) ? [realPath(file)] : [],
    );
    try {
      return await readSettings(file, commands, unquotable.has(file));
    } catch (error) {
      if (!(error instanceof PlanchetteError)) throw error;
      return { ...NO_SETTINGS, diagnostics: [unquotable.censor(error.diagnostic)] };
    }
  };
}

async function readSettings(
  file: string,
  commands: Commands,
  isLinkOut: boolean,
): Promise<ProjectSettings> {
  if (!statOf(file)?.isFile()) throw badConfig('This is not a file.', 'Remove it.', { file });
  const config = readConfig(file, false);
  const folder = path.dirname(file);
  const check = (await commands.all()).find((each) => each.name() === 'check');
  const values: Record<string, unknown> = {};
  const places: Record<string, Place> = {};
  const outsideFiles = isLinkOut ? [realPath(file)] : [];
  for (const setting of check ? await settingsFor(check, config, commands) : []) {
    const { option, place } = setting;
    const name = option?.attributeName() ?? THEME;
    const value = option ? optionValue(setting, option, folder) : pathFrom(folder, textOf(setting));
    const isPath = USED.includes(name) && typeof value === 'string' && !isAddress(value);
    if (isPath) outsideFiles.push(...announce(setting, value, config));
    values[name] = isPath ? realPath(value) : value;
    places[name] = place;
  }
  const { theme, content, url, now, routes, redirects, legacyClasses, plugin, ignore } =
    values as SiteFlags & Pick<ProjectSettings, 'theme' | 'ignore'>;
  const site = { content, url, now, routes, redirects, legacyClasses, outsideFiles };
  return { theme, site, ignore, hasPlugins: !!plugin?.length, places, diagnostics: [] };
}
