import type * as JsYaml from 'js-yaml';
import { type Place, PlanchetteError } from '../diagnostics/diagnostic';
import { type KeyPath, keyOffsets, linePlaces } from './yaml-places';
import { lazyPackage } from '../util/lazy-package';

const jsYaml = lazyPackage<typeof JsYaml & { types: { merge: JsYaml.Type } }>('js-yaml');

export type { KeyPath };

export interface YamlDocument {
  /** `undefined` or `null` when the text holds nothing. Dates stay strings. */
  readonly value: unknown;
  /** Where a key or list item is written, or else its nearest parent. */
  placeOf(keys: KeyPath): Place;
}

export interface YamlOptions {
  /** The line of `file` on which the text begins, as front matter begins on line 2. */
  readonly firstLine?: number;
  /** For a file that grows with the site. */
  readonly maxCharacters?: number;
}

const MAX_CHARACTERS = 8_000_000;
const MAX_ADDED_BY_ALIASES = 2_000_000;
const MAX_DEPTH = 100;

const FIXES: readonly (readonly [reason: RegExp, fix: string])[] = [
  [/^tab characters/, 'Indent with spaces.'],
  [/^duplicated mapping key/, 'This key is already given above: remove or rename one of the two.'],
  [/alias|anchor|tag/, 'Put quotes around a value that starts with *, & or !.'],
  [/escape sequence|hexadecimal/, 'Use single quotes around text that holds a backslash.'],
  [/quoted scalar/, 'Close the quote that was opened on or above this line.'],
  [/flow collection/, 'Close the bracket, or put quotes around a value that starts with [ or {.'],
  [/single document/, 'Remove the "---" line in the middle.'],
  [/non-printable|null byte/, 'Remove the control character.'],
  [/maxDepth|merge/, 'Write the values out, with less nesting.'],
];
const DEFAULT_FIX =
  'Line up the keys of one level, put a space after each colon, and quote a value that holds ": ".';

export function parseYaml(text: string, file: string, options: YamlOptions = {}): YamlDocument {
  const { maxCharacters = MAX_CHARACTERS } = options;
  if (text.length > maxCharacters) {
    throw new PlanchetteError({
      code: 'yaml-too-large',
      message: `This YAML is longer than ${maxCharacters / 1e6} million characters.`,
      hint: 'Check that it is the file you meant.',
      file,
    });
  }
  const placeAtOffset = linePlaces(file, text, options.firstLine ?? 1);
  const yaml = jsYaml();
  const schema = yaml.CORE_SCHEMA.extend({ implicit: [yaml.types.merge] });
  const offsets = keyOffsets(text);

  let value: unknown;
  try {
    value = yaml.load(text, { schema, listener: offsets.listen });
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    const mark = error.mark as JsYaml.Mark | undefined;
    const place = placeAtOffset(mark?.position ?? text.slice(1).search(/^(---|\.\.\.)/m) + 1);
    throw new PlanchetteError({
      code: 'bad-yaml',
      message: `This is not valid YAML: ${error.reason}.`,
      hint: fixFor(error.reason, text, options.firstLine ?? 1),
      ...place,
    });
  }

  if (expandsPast(value, 2 * text.length + MAX_ADDED_BY_ALIASES)) {
    throw new PlanchetteError({
      code: 'yaml-too-large',
      message: `The aliases (*name) in this YAML nest more than ${MAX_DEPTH} deep, or add more than ${MAX_ADDED_BY_ALIASES / 1e6} million characters to twice its size.`,
      hint: 'Write the values out.',
      ...placeAtOffset(Math.max(0, text.search(/(?<=[\s[,])\*\S/))),
    });
  }
  return {
    value,
    placeOf: (keys) => placeAtOffset(offsets.find(value, keys)),
  };
}

function fixFor(reason: string, text: string, firstLine: number): string {
  if (text.trimStart().startsWith('```')) return 'Remove the ``` lines around the YAML.';
  const fix = FIXES.find(([cause]) => cause.test(reason))?.[1];
  if (fix) return fix;
  // Text pasted from a web page brings these, and the parser stumbles only on a later line.
  const pasted = text.split('\n').findIndex((line) => /^ *\u00a0|[:-]\u00a0/.test(line));
  if (pasted < 0) return DEFAULT_FIX;
  return `Line ${pasted + firstLine} has a no-break space: type an ordinary one.`;
}

/** Aliases share one object, so a few lines can stand for more than any reader could walk. */
function expandsPast(root: unknown, limit: number): boolean {
  let size = 0;
  const exceeds = (value: unknown, depth: number): boolean => {
    size += typeof value === 'string' ? value.length + 1 : 1;
    if (size > limit || depth > MAX_DEPTH) return true;
    if (typeof value !== 'object' || value === null) return false;
    return Object.values(value).some((item) => exceeds(item, depth + 1));
  };
  return exceeds(root, 0);
}
