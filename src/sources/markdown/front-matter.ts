import {
  type Diagnostic,
  messageOf,
  type Place,
  PlanchetteError,
} from '../../diagnostics/diagnostic';
import { placeAt, placeAtOffset } from '../../diagnostics/place';
import { parseJson } from '../../files/json';
import { isRecord } from '../../util/values';
import { parseYaml, type YamlDocument } from '../../files/yaml';
import { lostValues } from '../../files/yaml-comments';
import { FrontMatterFields } from './fields';
import { lazyPackage } from '../../util/lazy-package';

const toml = lazyPackage<{ parse(text: string): Record<string, unknown> }>('smol-toml');

export interface MarkdownFile {
  readonly fields: FrontMatterFields;
  readonly body: string;
  /** The line of the file on which the body begins. */
  readonly bodyLine: number;
  readonly warnings: readonly Diagnostic[];
}

const OPENING = /^(---|\+\+\+) *([a-z]*)$/i;
const PRIVACY_LINE =
  /^[ \t]*(draft|published|status|visibility)[ \t]*[:=][ \t]*["']?(true|false|yes|no|draft|members|paid|tiers)["']?[ \t]*$/im;

/** Splits a file into its YAML, TOML or JSON front matter, and the rest. */
export function splitFrontMatter(text: string, file: string): MarkdownFile {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => line.trim() !== '');
  const opening = lines[first]?.trim() ?? '';
  const bareJson = /^\{\s*("|$)/.test(opening);
  const [, fence, named] = OPENING.exec(opening) ?? [];
  if (!fence && !bareJson) {
    refuseUnfencedKeys(text, file);
    return {
      fields: new FrontMatterFields({ value: null, placeOf: () => ({ file }) }),
      body: text,
      bodyLine: 1,
      warnings: [],
    };
  }

  const closers = fence === '---' ? [fence, '...'] : [fence ?? '}'];
  const isOneLine = bareJson && opening.endsWith('}');
  const last = isOneLine
    ? first
    : lines.findIndex((line, index) => index > first && closers.includes(line.trimEnd()));
  const invalid = (message: string, hint: string): PlanchetteError =>
    new PlanchetteError({
      code: 'bad-front-matter',
      message,
      hint,
      ...placeAt(file, text, first + 1),
    });
  if (last < 0) {
    throw invalid('This front matter is never closed.', `End it with a line of "${closers[0]}".`);
  }
  // Blank lines in place of the opening keep every parser's line numbers those of the file.
  const [start, end] = bareJson ? [first, last + 1] : [first + 1, last];
  const source = '\n'.repeat(start) + lines.slice(start, end).join('\n');
  const language = named?.toLowerCase() || (bareJson ? 'json' : fence === '+++' ? 'toml' : 'yaml');

  let document: YamlDocument;
  if (language === 'yaml' || language === 'yml') document = parseYaml(source, file);
  else if (language === 'toml') document = byKeySearch(parseToml(source, file), source, file);
  else if (language === 'json') document = byKeySearch(parseJson(source, file), source, file);
  else throw invalid(`Front matter in "${language}" cannot be read.`, 'Write it in YAML or TOML.');
  return {
    fields: new FrontMatterFields(document),
    body: lines.slice(last + 1).join('\n'),
    bodyLine: last + 2,
    warnings: /^ya?ml$/.test(language) ? lostValues(source, file) : [],
  };
}

/** Front matter whose first line is missing or mistyped would be published, "draft: true" and all. */
function refuseUnfencedKeys(text: string, file: string): void {
  const [firstParagraph = ''] = text.trimStart().split('\n\n', 1);
  const found = /^(```|~~~)/m.test(firstParagraph) ? null : PRIVACY_LINE.exec(firstParagraph);
  if (!found) return;
  throw new PlanchetteError({
    code: 'bad-front-matter',
    message: `"${found[0].trim()}" looks like front matter, but the file does not begin with "---".`,
    hint: 'Put a line of "---" above the keys and another below them.',
    ...placeAtOffset(file, text, text.search(/\S/) + found.index),
  });
}

function parseToml(source: string, file: string): unknown {
  try {
    return withDatesAsText(toml().parse(source));
  } catch (error) {
    const { line = 1, column } = error as { line?: number; column?: number };
    const reason = messageOf(error).split('\n')[0]?.replace('Invalid TOML document: ', '');
    throw new PlanchetteError({
      code: 'bad-toml',
      message: `This is not valid TOML: ${reason}.`,
      hint: 'Write each line as key = "value".',
      ...placeAt(file, source, line, column),
    });
  }
}

/** A TOML date prints as it was written, so one with no offset can be read in the site's zone. */
function withDatesAsText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withDatesAsText);
  if (!isRecord(value)) return value;
  if (typeof value.toISOString === 'function') return value.toISOString();
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withDatesAsText(item)]),
  );
}

/** These parsers keep no positions, so a key's place is the first line that begins with it. */
function byKeySearch(value: unknown, source: string, file: string): YamlDocument {
  const places = new Map<string | undefined, Place>();
  source.split('\n').forEach((text, index) => {
    const key = /^[\s"'[{]*([\w-]+)/.exec(text)?.[1];
    if (key && !places.has(key)) places.set(key, { ...placeAt(file, text, 1), line: index + 1 });
  });
  return {
    value,
    placeOf: (keys) => places.get(keys.map(String).findLast((key) => /\D/.test(key))) ?? { file },
  };
}
