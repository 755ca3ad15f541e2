import fs from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { displayPath } from '../../diagnostics/format';
import { isInside, leavesByLink, namesIn, realPath } from '../../files/folder';
import { OutsideFiles } from '../../files/outside-files';
import { isZip } from '../../themes/zip/theme-folder';
import { fieldsOf } from '../../util/values';
import type { CliCommand } from '../command';
import { printDiagnostic } from '../output';
import { type ConfigFile, findConfig, readConfig } from './file';
import { announce, withholdsCommand } from './reach';
import { loadScenarios } from './scenarios';
import { badConfig, type Commands, type Setting, settingsFor, takesTheme } from './settings';
import { optionValue, pathFrom, textOf } from './values';

/**
 * Lets the config file supply any flag of a command, and its theme. What is returned is called
 * once the command line is parsed: it fills in the flags, and gives the arguments.
 */
export function withConfig(
  parser: Command,
  { commandLineOnly = [], notFromFoundConfig = [] }: CliCommand,
  commands: Commands,
): () => Promise<string[]> {
  const checkRequired = deferRequiredChecks(parser);
  addNegations(parser);
  parser
    .option('--config <file>', 'read flags from this file (default: ./planchette.yaml)')
    .option('--no-config', 'read no config file');

  const applyFile = async (file: string, isNamed: boolean): Promise<string[]> => {
    const config = readConfig(file, isNamed);
    const settings = await settingsFor(parser, config, commands);
    await loadScenarios(parser, config);
    const args = withTheme(parser, settings, config);
    const outsideFiles = settings.flatMap((setting) => {
      rejectCommandLineOnly(commandLineOnly, setting);
      const configuredTheme = args[0] === parser.args[0] ? undefined : args[0];
      const value = setting.option
        ? apply(parser, setting, config, args[0] ?? '.')
        : configuredTheme;
      if (value && !isNamed) rejectIfFound(notFromFoundConfig, setting, config);
      return announce(setting, value, config);
    });
    if (outsideFiles.length > 0) parser.setOptionValue('outsideFiles', outsideFiles);
    return args;
  };

  return async () => {
    const named = parser.getOptionValue('config') as string | false | undefined;
    const file = named === false ? undefined : (named ?? findConfig());
    let args = parser.processedArgs as string[];
    if (file !== undefined) {
      const isLinkOut = named === undefined && leavesByLink('.', file);
      const unquotable = new OutsideFiles(isLinkOut ? [realPath(file)] : []);
      args = await applyFile(file, named !== undefined).catch(unquotable.rethrow);
    }
    const isInTheme = takesTheme(parser) && args[0] === undefined && holdsTemplates('.');
    if (isInTheme) args = ['.', ...args.slice(1)];
    checkRequired(args);
    return args;
  };
}

/** Commander would ask for the theme and for required flags before the file is read. */
function deferRequiredChecks(parser: Command): (args: readonly string[]) => void {
  const [theme] = takesTheme(parser) ? parser.registeredArguments : [];
  const needsTheme = theme?.required;
  theme?.argOptional();
  const mandatory = parser.options.filter((option) => option.mandatory);
  for (const option of mandatory) option.makeOptionMandatory(false);
  return (args) => {
    if (needsTheme && args[0] === undefined) {
      parser.error(
        `error: missing required argument 'theme'. Name its folder, here or as "theme" in planchette.yaml.`,
      );
    }
    const missing = mandatory.find((each) => parser.getOptionValue(each.attributeName()) == null);
    if (missing) parser.error(`error: required option '${missing.flags}' not specified`);
  };
}

/** So that the command line can turn off a switch that the file turns on. */
function addNegations(parser: Command): void {
  const names = new Set(parser.options.map((option) => option.name()));
  for (const option of parser.options.filter((each) => each.isBoolean() && each.long)) {
    const name = `no-${option.name()}`;
    if (!names.has(name)) parser.addOption(new Option(`--${name}`).hideHelp());
  }
}

function withTheme(parser: Command, settings: readonly Setting[], config: ConfigFile): string[] {
  const args = parser.processedArgs as string[];
  const setting = settings.find(({ option }) => !option);
  if (!setting) return args;
  const theme = pathFrom(path.dirname(config.file), textOf(setting));
  const [first] = parser.args;
  if (first === undefined) return [theme, ...args.slice(1)];
  // In `planchette render /about/`, the one argument is the page.
  const isPage = /^(\/|https?:\/\/)/.test(first) && !holdsTemplates(first) && !isZip(first);
  return isPage && parser.args.length < args.length ? [theme, ...parser.args] : args;
}

function rejectCommandLineOnly(flags: readonly string[], { key, option, place }: Setting): void {
  if (!option?.long || !flags.includes(option.long)) return;
  const hint = `Remove it, and pass ${option.long} when you mean it.`;
  throw badConfig(`"${key}" cannot be set in the config file.`, hint, place);
}

function rejectIfFound(
  flags: readonly string[],
  { key, option, place }: Setting,
  config: ConfigFile,
): void {
  if (!option?.long || !flags.includes(option.long)) return;
  const message = `"${key}" is not taken from a config file that was found, and not named.`;
  const hint = `Pass ${option.long} yourself or, if you trust the file, --config ${displayPath(config.file)}.`;
  // The line may hold an address with a password.
  throw badConfig(message, hint, { file: place.file, line: place.line });
}

/** Gives the value, if it is used. */
function apply(parser: Command, setting: Setting, config: ConfigFile, theme: string): unknown {
  const { option, place } = setting;
  if (!option) return;
  const value = optionValue(setting, option, path.dirname(config.file));
  const source = parser.getOptionValueSource(option.attributeName());
  if (value === option.defaultValue || (source && source !== 'default')) return;
  const conflict = value === false ? undefined : conflictingOption(parser, option);
  if (conflict) {
    if (parser.getOptionValueSource(conflict.attributeName()) !== 'config') return;
    const message = `"${setting.key}" cannot be used with "${conflict.name()}".`;
    throw badConfig(message, 'Remove one, or move it to the section of another command.', place);
  }
  if (withholdsCommand(setting, config)) return;
  if (option.long === '--plugin' && !config.isNamed && comesWithTheme(config.file, theme)) {
    return printDiagnostic({
      ...{ code: 'plugins-not-loaded', severity: 'warning', ...place },
      message:
        "These plugins are not loaded: the config file is in a theme's folder, and a theme never runs code by itself.",
      hint: `If you trust them, pass --config ${displayPath(config.file)}, or name each with --plugin.`,
    });
  }
  parser.setOptionValueWithSource(option.attributeName(), value, 'config');
  return value;
}

/** A flag that is set already, and that cannot be used with this one. */
function conflictingOption(parser: Command, option: Option): Option | undefined {
  const excludes = (one: Option, other: Option): boolean =>
    (fieldsOf(one).conflictsWith as string[]).includes(other.attributeName());
  return parser.options.find(
    (other) =>
      (excludes(option, other) || excludes(other, option)) &&
      ![undefined, false, other.defaultValue].includes(
        parser.getOptionValue(other.attributeName()),
      ),
  );
}

/** The file may itself say where the theme is, so its own folder is checked as well. */
function comesWithTheme(file: string, theme: string): boolean {
  const folder = path.dirname(file);
  if (holdsTemplates(folder)) return true;
  const real = fs.existsSync(theme) && fs.realpathSync(theme);
  return !!real && [folder, file].some((each) => isInside(real, fs.realpathSync(each)));
}

function holdsTemplates(folder: string): boolean {
  return namesIn(folder).some((name) => name.endsWith('.hbs'));
}
