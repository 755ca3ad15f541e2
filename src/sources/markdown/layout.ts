import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { FolderRules } from './folder-rules';
import type { Generator } from './generator';
import { describeSkipped, type Skipped, type SkipReason } from './skipped';
import { listSite } from './walk';

/** What a Markdown file's place and name say about it. */
export interface MarkdownPath {
  /** From the site's folder, with `/`. */
  readonly name: string;
  /** Undefined where the place does not say, and a file is a post if it has a date. */
  readonly type: 'post' | 'page' | undefined;
  readonly isDraft: boolean;
  /** A draft unless its front matter says otherwise. */
  readonly isDraftByDefault: boolean;
  readonly isJekyll: boolean;
  /** The file's name, or its bundle's, less any date and extension. */
  readonly stem: string;
  readonly date?: string;
}

export const MARKDOWN_FILE = /\.(md|markdown|mdown|mkdn?|mkdown)$/i;

/** Formats that other generators make posts of. */
const OTHER_TEXT =
  /\.(mdx|mdoc|[rq]md|rmarkdown|adoc|asciidoc|ad|rst|org|textile|pandoc|pdc|ipynb)$/i;
/** Formats that hold posts in some folders, and templates or data in others. */
const MAYBE_TEXT = /\.(html?|njk|liquid|webc|txt|docx?|odt|rtf|tex)$/i;
const STATIC_FOLDER = /^(public|static|assets|resources|images|media|files)\//i;
const PRIVATE_PART = /(^|\/)_(?!(posts|pages|drafts)\/)/i;
const COLLECTION = /^_(?!(posts|pages|drafts)\/)[^/]+\//i;
const PROJECT_NOTES =
  /^(readme|licen[cs]e|changelog|contributing|code_of_conduct)([._-][\w-]{2,5})?$/i;
const SECTION = /^(_?(posts|pages|drafts)|post|blog|content|src|\.)$/i;
const POSTS_FOLDER = /(^|\/)(_?(posts|drafts)|post|blogs?|articles?)\//i;
const PAGES_FOLDER = /^((content|src)\/)?_?pages\//i;
const DATED = /^(\d{4}-\d\d?-\d\d?)(?:[-_ ]+(.+))?$/;
const INDEX = /^_?index(?:\.([a-z]{2}(?:-[a-z]{2,4})?))?$/i;
const LANGUAGE_FOLDER = /^[a-z]{2}(-[a-z]{2,4})?\//i;
const ROOTS: Partial<Record<Generator, RegExp>> = { hugo: /^content\//, astro: /^(src|content)\// };
const ANYWHERE = /^/;

/** The site's posts and pages. Every other file that might be taken for one is reported. */
export function markdownPaths(
  folder: string,
  generator: Generator | undefined,
  report: Report,
): MarkdownPath[] {
  const { files, toolFolders } = listSite(folder, report);
  const layout = new Layout(files, generator, new FolderRules(folder, generator, report));
  const paths: MarkdownPath[] = [];
  const skipped = toolFolders.map((name): Skipped => ({ name, reason: 'other' }));
  for (const name of files.filter((each) => layout.isText(each))) {
    const reason = layout.reasonToSkip(name);
    if (reason) skipped.push({ name, reason });
    else paths.push(layout.describe(name));
  }
  for (const { name } of paths.filter((each) => each.isDraftByDefault))
    skipped.push({ name, reason: 'draft' });
  describeSkipped(skipped, folder).forEach(report);
  return paths;
}

class Layout {
  /** Matches the files in the folders where the generator looks for content. */
  private readonly root: RegExp;
  /** Hugo's folders of one page, in which other Markdown is only that page's material. */
  private readonly bundles: ReadonlySet<string>;
  private readonly hasContentSections: boolean;

  constructor(
    files: readonly string[],
    private readonly generator: Generator | undefined,
    private readonly rules: FolderRules,
  ) {
    const root = (generator && ROOTS[generator]) ?? ANYWHERE;
    this.root = files.some((name) => root.test(name)) ? root : ANYWHERE;
    const indexes = files.filter((name) => generator === 'hugo' && name.endsWith('/index.md'));
    const bundles = indexes.filter((name) => !SECTION.test(partsOf(name).parent));
    this.bundles = new Set(bundles.map((name) => path.posix.dirname(name)));
    this.hasContentSections = files.some((name) => /^content\/(posts?|blog)\//i.test(name));
  }

  isText(name: string): boolean {
    if (MARKDOWN_FILE.test(name) || OTHER_TEXT.test(name)) return true;
    // "[slug].astro" is a template for many addresses.
    if (/^src\/pages\/[^[]+\.astro$/.test(name)) return true;
    if (!MAYBE_TEXT.test(name) || STATIC_FOLDER.test(name)) return false;
    if (POSTS_FOLDER.test(name) || PAGES_FOLDER.test(name) || name.startsWith('content/'))
      return true;
    return /\.html?$/i.test(name) && this.root.test(name);
  }

  reasonToSkip(name: string): SkipReason | undefined {
    const { parent, own } = partsOf(name);
    if (STATIC_FOLDER.test(name) || !this.root.test(name)) {
      // Ours are read beside any generator's.
      if (!/^(posts|pages|drafts)\//i.test(name)) return 'other';
    }
    if (this.rules.excludes(name)) return 'excluded';
    if (COLLECTION.test(name)) return 'collection';
    const isList = INDEX.test(own) ? own.startsWith('_') || SECTION.test(parent) : false;
    if (isList || (own === '404' && !POSTS_FOLDER.test(name))) return 'list';
    if (PRIVATE_PART.test(name) || (parent === '.' && PROJECT_NOTES.test(own))) return 'other';
    if (this.generator && /^readme$/i.test(own)) return 'other';
    if (this.bundles.has(path.posix.dirname(name)) && !INDEX.test(own)) return 'other';
    return MARKDOWN_FILE.test(name) ? undefined : 'kind';
  }

  describe(name: string): MarkdownPath {
    const { parent, own } = partsOf(name);
    const index = INDEX.exec(own);
    const whole = index ? [parent, index[1]].filter(Boolean).join('.') : own;
    const [, date, rest] = DATED.exec(whole) ?? [];
    return {
      name,
      type: this.typeOf(index ? path.posix.dirname(name) : name),
      isDraft: /(^|\/)_?drafts\//i.test(name),
      isDraftByDefault: this.rules.isDraftByDefault(name),
      isJekyll: /(^|\/)_(posts|drafts)\//.test(name),
      stem: rest ?? whole,
      date,
    };
  }

  /** `place` is a file, or the folder of a bundle. */
  private typeOf(place: string): MarkdownPath['type'] {
    const { generator } = this;
    const inContent = place.startsWith('content/');
    if (generator === undefined && !(inContent && this.hasContentSections)) {
      return PAGES_FOLDER.test(place) ? 'page' : 'post';
    }
    if (POSTS_FOLDER.test(place)) return 'post';
    if (generator === 'jekyll' || PAGES_FOLDER.test(place)) return 'page';
    if (generator === 'eleventy' || generator === 'astro') return undefined;
    const inSection = place.replace(/^content\//, '').replace(LANGUAGE_FOLDER, '');
    return /^pages?\//i.test(inSection) || !inSection.includes('/') ? 'page' : undefined;
  }
}

function partsOf(name: string): { parent: string; own: string } {
  const { dir, name: own } = path.posix.parse(name);
  return { parent: path.posix.basename(dir) || '.', own };
}

export function siteFileIn(folder: string, report: Report): string | undefined {
  const names = fs.readdirSync(folder).filter((entry) => /^site\.ya?ml$/i.test(entry));
  const [name, ...others] = names.sort();
  if (others.length > 0) {
    const message = `${name} is read, and ${others.join(', ')} is not.`;
    const hint = 'Keep one of them.';
    report({ code: 'several-sources', severity: 'warning', message, hint, file: folder });
  }
  return name && path.join(folder, name);
}
