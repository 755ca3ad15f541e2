import fs from 'node:fs';
import path from 'node:path';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { unreadable } from '../files/text';
import { fieldsOf, isRecord } from '../util/values';
import { placeOfError } from './plugin-error';
import { importFile } from './import-file';
import type { Plugin } from './types';

const INSTALL_HINT = "Install that package in the plugin's project; a global one is not found.";

/** A plugin object as it is, or the one that a CommonJS or ES module exports. */
export async function loadPlugin(given: Plugin | string): Promise<Plugin> {
  if (typeof given !== 'string') return checked(given);
  const file = path.resolve(given);
  try {
    fs.accessSync(file);
  } catch (error) {
    throw unreadable(file, 'plugin file', error);
  }
  let exported: unknown;
  try {
    exported = await importFile(file);
  } catch (error) {
    const message = `The plugin cannot be loaded: ${messageOf(error).split('\n')[0]}.`;
    const place = placeOfError(error);
    throw new PlanchetteError({
      code: 'bad-plugin',
      message,
      hint: /Cannot find (module|package) '[^./]/.test(message) ? INSTALL_HINT : undefined,
      ...(place.file === fs.realpathSync(file) ? place : { file }),
    });
  }
  return checked(fieldsOf(exported).default ?? exported, file);
}

function checked(plugin: unknown, file?: string): Plugin {
  const fail = (message: string, hint: string): never => {
    throw new PlanchetteError({ code: 'bad-plugin', message, hint, file });
  };
  const { name, helpers = {}, filters = {}, replaces = [] } = fieldsOf(plugin);
  if (typeof name !== 'string' || !name) {
    fail('A plugin is an object with a name.', "Export { name: 'mine', filters, helpers }.");
  }
  if (!isRecord(filters) || !isRecord(helpers) || !Array.isArray(replaces)) {
    fail(
      `The plugin "${String(name)}" is malformed.`,
      '"filters" and "helpers" are objects, and "replaces" is an array.',
    );
  }
  const [notFunction] =
    Object.entries(fieldsOf(helpers)).find(([, each]) => typeof each !== 'function') ?? [];
  if (notFunction) {
    fail(
      `The helper "${notFunction}" of the plugin "${String(name)}" is not a function.`,
      'Give a function.',
    );
  }
  return plugin as Plugin;
}
