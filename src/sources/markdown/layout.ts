import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../files/folder';

/** What a Markdown file's place and name say about it. */
export interface MarkdownPath {
  /** From the site's folder, with `/`. */
  readonly name: string;
  readonly isPage: boolean;
  readonly isDraft: boolean;
  readonly isJekyll: boolean;
  /** The file's name, or its bundle's, less any date and extension. */
  readonly stem: string;
  readonly date?: string;
}

export const MARKDOWN_FILE = /\.(md|markdown|mdown|mkd)$/i;

/** A generator's output, tools and static files. */
const NOT_CONTENT =
  /^(public|static|assets|dist|build|themes?|layouts|archetypes|resources|vendor|images|media|files)\//i;
const PRIVATE_PART = /(^|\/)_(?!(posts|pages|drafts)\/)/i;
const PROJECT_NOTES = /^(readme|licen[cs]e|changelog|contributing|code_of_conduct|404)$/i;
const SECTION = /^(_?(posts|pages|drafts)|post|blog|content|src|\.)$/i;
const DATED = /^(\d{4}-\d\d?-\d\d?)(?:[-_ ]+(.+))?$/;

export function markdownPaths(folder: string): MarkdownPath[] {
  return listFiles(folder).flatMap((name) => {
    if (!MARKDOWN_FILE.test(name) || NOT_CONTENT.test(name) || PRIVATE_PART.test(name)) return [];
    const parent = path.posix.basename(path.posix.dirname(name));
    const own = path.posix.basename(name).replace(MARKDOWN_FILE, '');
    const isIndex = own.toLowerCase() === 'index';
    // The index of a section is a list page, which the theme renders.
    if (isIndex ? SECTION.test(parent) : parent === '.' && PROJECT_NOTES.test(own)) return [];
    const whole = isIndex ? parent : own;
    const [, date, rest] = DATED.exec(whole) ?? [];
    return {
      name,
      isPage: /^((content|src)\/)?_?pages\//i.test(name),
      isDraft: /(^|\/)_?drafts\//i.test(name),
      isJekyll: /(^|\/)_(posts|drafts)\//.test(name),
      stem: rest ?? whole,
      date,
    };
  });
}

export function siteFileIn(folder: string): string | undefined {
  const name = fs.readdirSync(folder).find((entry) => /^site\.ya?ml$/i.test(entry));
  return name && path.join(folder, name);
}
