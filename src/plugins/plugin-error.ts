import { fileURLToPath } from 'node:url';
import { messageOf, type Place } from '../diagnostics/diagnostic';
import { fieldsOf } from '../util/values';
import { PageAbort } from '../themes/limits';

/** A plugin and the part of it that is running: `the html filter`, `activate`. */
export interface PluginCall {
  readonly plugin: string;
  readonly part: string;
}

export class PluginError extends PageAbort {
  /** `problem` follows the plugin's name, with `%` for the part. */
  constructor({ plugin, part }: PluginCall, problem: string, place: Place = {}) {
    super({
      code: 'plugin-error',
      message: `The plugin "${plugin}" ${problem.replace('%', () => part)}.`,
      ...place,
    });
  }
}

export function toPluginError(pluginCall: PluginCall, error: unknown): PageAbort {
  if (error instanceof PageAbort) return error;
  const cause = messageOf(error).replace(/\.$/, '');
  return new PluginError(pluginCall, `failed in %: ${cause}`, placeOfError(error));
}

/** The first line of the stack that is in neither Node nor a package. */
export function placeOfError(error: unknown): Place {
  const frames = String(fieldsOf(error).stack).matchAll(
    /((?:file:\/\/|[A-Z]:)?[/\\][^()\n]+?):(\d+)(?::(\d+))?\)?$/gm,
  );
  for (const { 0: frame, 1: file = '', 2: line, 3: column, input, index } of frames) {
    if (frame.includes('node_modules') || /node:\w*$/.test(input.slice(0, index))) continue;
    const path = file.startsWith('file:') ? fileURLToPath(file) : file;
    return { file: path, line: Number(line), column: column ? Number(column) : undefined };
  }
  return {};
}
