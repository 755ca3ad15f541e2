import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { parseJson } from '../../files/json';
import { readText } from '../../files/text';
import { parseYaml } from '../../files/yaml';
import { globMatcher } from '../../util/glob';
import { isRecord } from '../../util/values';
import { asFlag, asList, asText, type Row } from '../rows/fields';
import { splitFrontMatter } from './front-matter';
import type { Generator } from './generator';
import { orWarn } from './recover';

type PathTest = (name: string) => boolean;

/** Finds the files that a generator's settings, and not their own front matter, keep unpublished. */
export class FolderRules {
  /** Whether Jekyll's `exclude` or .eleventyignore names a file. */
  readonly excludes: PathTest;
  private readonly jekyllDefaults: readonly { applies: PathTest; isDraft: boolean }[];
  private readonly draftFolders = new Map<string, boolean>();

  constructor(
    private readonly folder: string,
    private readonly generator: Generator | undefined,
    private readonly report: Report,
  ) {
    const yaml = (text: string, file: string): unknown => parseYaml(text, file).value;
    const config = rowOf(
      generator === 'jekyll' && (this.read('_config.yml', yaml) ?? this.read('_config.yaml', yaml)),
    );
    const ignored = this.read('.eleventyignore', (text) => text.split('\n')) ?? [];
    const matchers = [...asList(config.exclude), ...ignored]
      .map((entry) => asText(entry)?.trim() ?? '')
      .filter((entry) => /^[^#!]/.test(entry))
      .map(matcherOf);
    this.excludes = (name) => matchers.some((matches) => matches(name));
    this.jekyllDefaults = asList(config.defaults).flatMap((entry) => {
      const [scope, published] = [rowOf(rowOf(entry).scope), rowOf(rowOf(entry).values).published];
      const [inPath, type] = [matcherOf(asText(scope.path) ?? ''), asText(scope.type)];
      const typeOf = (name: string): string =>
        /(?:^|\/)_(posts|drafts)\//.exec(name)?.[1] ?? 'pages';
      const applies: PathTest = (name) => inPath(name) && (!type || type === typeOf(name));
      return published === undefined ? [] : { applies, isDraft: asFlag(published) === false };
    });
  }

  /** By Jekyll's `defaults`, Hugo's `cascade` or one of Eleventy's directory data files. */
  isDraftByDefault(name: string): boolean {
    const fromConfig = this.jekyllDefaults.findLast(({ applies }) => applies(name))?.isDraft;
    return fromConfig ?? this.isDraftFolder(path.posix.dirname(name));
  }

  private isDraftFolder(name: string): boolean {
    const known = this.draftFolders.get(name);
    if (known !== undefined) return known;
    const isDraft =
      this.draftFlagOf(name) ?? (name !== '.' && this.isDraftFolder(path.posix.dirname(name)));
    this.draftFolders.set(name, isDraft);
    return isDraft;
  }

  private draftFlagOf(name: string): boolean | undefined {
    if (this.generator === 'hugo') {
      const cascade = this.read(`${name}/_index.md`, (text, file) =>
        splitFrontMatter(text, file).fields.value('cascade'),
      );
      return asList(cascade)
        .map((each) => asFlag(rowOf(each).draft))
        .find((flag) => flag !== undefined);
    }
    if (this.generator !== 'eleventy') return undefined;
    const stem = `${name}/${path.posix.basename(name)}`;
    const data = rowOf(
      this.read(`${stem}.11tydata.json`, parseJson) ?? this.read(`${stem}.json`, parseJson),
    );
    return data.permalink === false || asFlag(data.draft);
  }

  private read<T>(name: string, parse: (text: string, file: string) => T): T | undefined {
    const file = path.join(this.folder, name);
    if (!fs.existsSync(file)) return undefined;
    const outcome = 'Whatever this file excludes or marks as a draft is not held back.';
    return orWarn(() => parse(readText(file, 'file'), file), outcome, this.report);
  }
}

function rowOf(value: unknown): Row {
  return isRecord(value) ? value : {};
}

/** Matches a file, or everything in a folder. */
function matcherOf(pattern: string): PathTest {
  const glob = pattern.replace(/^\.?\/|^\.$|\/$/g, '');
  if (glob === '') return () => true;
  const [isFile, isInFolder] = [globMatcher(glob), globMatcher(`${glob}/**`)];
  return (name) => isFile(name) || isInFolder(name);
}
