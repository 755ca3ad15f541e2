import type { Command, Option } from 'commander';
import { type Place, PlanchetteError } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import { isRecord } from '../../util/values';
import type { ConfigFile } from './file';
import { SCENARIOS } from './scenarios';

export const THEME = 'theme';

/** One key of the file that the running command takes. */
export interface Setting {
  readonly key: string;
  readonly value: unknown;
  readonly place: Place;
  /** Absent for the theme, which is an argument. */
  readonly option?: Option;
}

/** The other commands are loaded only to check a key that the running one does not take. */
export interface Commands {
  readonly names: readonly string[];
  all(): Promise<Command[]>;
}

/** The top-level keys that this command takes, then those of its own section, which win. */
export async function settingsFor(
  parser: Command,
  { entries, placeOf }: ConfigFile,
  commands: Commands,
): Promise<Setting[]> {
  const own = keysOf(parser);
  const settings = new Map<Option | undefined, Setting>();
  const take = (key: string, value: unknown, place: Place): void => {
    const option = own.get(normalizeKey(key));
    settings.set(option, { key, value, place, option });
  };

  for (const [key, value] of Object.entries(entries)) {
    if (key === SCENARIOS) continue;
    // "routes" is both a command and a flag: only a section holds keys.
    if (commands.names.includes(key) && (value === null || isRecord(value))) continue;
    if (own.has(normalizeKey(key))) take(key, value, placeOf([key]));
    else await checkOtherCommandsAccept(key, placeOf([key]), commands);
  }
  const name = parser.name();
  const section = entries[name];
  for (const [key, value] of Object.entries(isRecord(section) ? section : {})) {
    const place = placeOf([name, key]);
    if (!own.has(normalizeKey(key))) {
      const hint = didYouMean(normalizeKey(key), own.keys()) ?? `See planchette ${name} --help.`;
      throw badConfig(`The ${name} command has no setting "${key}".`, hint, place);
    }
    take(key, value, place);
  }
  return [...settings.values()];
}

async function checkOtherCommandsAccept(
  key: string,
  place: Place,
  commands: Commands,
): Promise<void> {
  if (commands.names.includes(key)) {
    const message = `"${key}" is a command, so it holds that command's settings.`;
    throw badConfig(message, 'Put each on a line of its own below it, indented.', place);
  }
  const known = (await commands.all()).flatMap((each) => [...keysOf(each).keys()]);
  if (known.includes(normalizeKey(key))) return;
  const hint =
    didYouMean(normalizeKey(key), [...known, ...commands.names, SCENARIOS]) ??
    'A key is the name of a flag without its dashes, or of a command.';
  throw badConfig(`No command has a setting "${key}".`, hint, place);
}

export function takesTheme(parser: Command): boolean {
  return parser.registeredArguments[0]?.name() === THEME;
}

function keysOf(parser: Command): Map<string, Option | undefined> {
  const keys = new Map<string, Option | undefined>(takesTheme(parser) ? [[THEME, undefined]] : []);
  for (const option of parser.options) {
    const key = normalizeKey(option.attributeName());
    if (key === 'config' || keys.has(key)) continue;
    if (key === 'plugin') keys.set('plugins', option);
    keys.set(key, option);
  }
  return keys;
}

/** `legacyClasses`, `legacy_classes` and `--legacy-classes` are all `legacy-classes`. */
function normalizeKey(key: string): string {
  return key
    .replace(/^--/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[a-z])_(?=[a-z])/g, '-')
    .toLowerCase();
}

export function badConfig(message: string, hint: string, place: Place): PlanchetteError {
  return new PlanchetteError({ code: 'bad-config', message, hint, ...place });
}
