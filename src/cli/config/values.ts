import path from 'node:path';
import { InvalidArgumentError, type Option } from 'commander';
import { displayPath } from '../../diagnostics/format';
import { badConfig, type Setting } from './settings';

/** A flag takes a path if its help says so, as in `--out <dir>`. */
const TAKES_PATH = /[<[](\w+-or-)?(file|dir|directory|folder|source)s?(\.\.\.)?[>\]]/i;
const SWITCH_WORDS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

export function takesPath(option: Option): boolean {
  return TAKES_PATH.test(option.flags);
}

export function isAddress(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

/** What commander would have made of the same value on the command line. */
export function optionValue(setting: Setting, option: Option, folder: string): unknown {
  const { key, value, place } = setting;
  if (!option.required && !option.optional) return switchValue(setting);
  if (option.optional && typeof value === 'boolean') return value;

  const texts = (Array.isArray(value) ? value : [value])
    .map((item) => textOf({ ...setting, value: item }))
    .map((text) => (takesPath(option) ? pathFrom(folder, text) : text));
  const parsed = texts.reduce(
    (previous: unknown, text) => parse(setting, option, text, previous),
    option.defaultValue,
  );
  if (texts.length < 2 || Array.isArray(parsed)) return parsed;
  const hint = 'Move the list to the section of the command that takes several.';
  throw badConfig(`"${key}" takes one value in this command.`, hint, place);
}

function parse({ key, place }: Setting, option: Option, text: string, previous: unknown): unknown {
  try {
    if (option.parseArg) return option.parseArg(text, previous);
  } catch (error) {
    if (!(error instanceof InvalidArgumentError)) throw error;
    throw badConfig(`"${key}" cannot be "${text}".`, error.message, place);
  }
  if (!option.variadic) return text;
  return previous === option.defaultValue ? [text] : [...(previous as string[]), text];
}

function switchValue({ key, value, place }: Setting): boolean {
  const isOn = SWITCH_WORDS.get(String(value).toLowerCase());
  if (isOn !== undefined) return isOn;
  throw badConfig(`"${key}" is a switch.`, 'Write true or false.', place);
}

export function textOf({ key, value, place }: Setting): string {
  if (typeof value === 'string' && value !== '') return value;
  if (typeof value !== 'number') {
    const hint = 'Write its text after the colon, or remove the line.';
    throw badConfig(`"${key}" needs text or a number.`, hint, place);
  }
  // YAML reads a key such as 0123 or 12e3 as a number, which no longer has the same digits.
  if (place.excerpt?.split(/[\s,[\]{}]+/).includes(String(value)) !== false) return String(value);
  if (/[*[]|:\s*$/.test(place.excerpt)) return String(value);
  throw badConfig(`YAML reads "${key}" as the number ${value}.`, 'Put it in quotes.', place);
}

/** The file is shared between systems, so either kind of slash separates folders. */
export function pathFrom(folder: string, text: string): string {
  if (isAddress(text)) return text;
  return displayPath(path.resolve(folder, text.replaceAll('\\', '/')));
}
