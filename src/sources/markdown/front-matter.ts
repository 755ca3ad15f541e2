import { messageOf, PlanchetteError } from '../../diagnostics/diagnostic';
import { placeAt } from '../../diagnostics/place';
import { parseJson } from '../../files/json';
import { isRecord } from '../../util/values';
import { parseYaml, type YamlDocument } from '../../files/yaml';
import { FrontMatterFields } from './fields';
import { lazyPackage } from '../../util/lazy-package';

const toml = lazyPackage<{ parse(text: string): Record<string, unknown> }>('smol-toml');

export interface MarkdownFile {
  readonly fields: FrontMatterFields;
  readonly body: string;
  /** The line of the file on which the body begins. */
  readonly bodyLine: number;
}

const OPENING = /^(---|\+\+\+) *([a-z]*)$/i;

/** Splits a file into its YAML, TOML or JSON front matter, and the rest. */
export function splitFrontMatter(text: string, file: string): MarkdownFile {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => line.trim() !== '');
  const opening = lines[first]?.trim() ?? '';
  const bareJson = opening === '{';
  const [, fence, named] = OPENING.exec(opening) ?? [];
  if (!fence && !bareJson) {
    return {
      fields: new FrontMatterFields({ value: null, placeOf: () => ({ file }) }),
      body: text,
      bodyLine: 1,
    };
  }

  const closers = fence === '---' ? [fence, '...'] : [fence ?? '}'];
  const last = lines.findIndex((line, index) => index > first && closers.includes(line.trimEnd()));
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
  };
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
  return {
    value,
    placeOf(keys) {
      const key = keys.findLast((part) => /\D/.test(String(part)));
      const keyOf = (line: string): string | undefined => /^[\s"'[]*([\w-]+)/.exec(line)?.[1];
      const index = source.split('\n').findIndex((line) => key && keyOf(line) === key);
      return index < 0 ? { file } : placeAt(file, source, index + 1);
    },
  };
}
