import type { MarkdownIt, Token } from 'markdown-it';
import type { Row } from '../rows/fields';
import { codeCard, imageCard, imageTag, PAYWALL } from './cards';
import { linearFootnotes } from './footnotes';
import { HeadingIds } from './heading-ids';
import { lazyPackage } from '../../util/lazy-package';
import { escapeHtml } from '../../util/escape';

const markdownIt = lazyPackage<typeof import('markdown-it')>('markdown-it');
const PLUGINS = ['markdown-it-footnote', 'markdown-it-mark'].map(
  lazyPackage<(parser: MarkdownIt) => void>,
);

/** What a Markdown file's folder adds to its text. Lines are counted from 0, within the text. */
export interface MarkdownHost {
  /** An image's `src`, with its `width` and `height` where they are known. */
  image(src: string, line: number): Row;
  link(href: string, line: number): string;
  bookmark(yaml: string, line: number): string;
}

export interface MarkdownOptions {
  readonly ids?: HeadingIds;
  readonly host?: MarkdownHost;
}

const PAYWALL_VARIANTS = /<!--\s*(members[- _]?only|paywall)\s*-->/gi;
const ADDRESS_IN_HTML = /(\s(?:src|href|poster)\s*=\s*)(?:"([^"]*)"|'([^']*)')/gi;
const GIVEN_ID = /\{#([\w:.-]+)\}$/;

/** Markdown to the markup of Ghost's cards. markdown-it is loaded by the first text. */
export class MarkdownRenderer {
  private parser?: MarkdownIt;

  /** Ghost's own editors keep each line break; files are usually wrapped by hand. */
  constructor(private readonly keepLineBreaks: boolean) {}

  render(source: string, { ids = new HeadingIds(), host }: MarkdownOptions = {}): string {
    if (source.trim() === '') return '';
    const parser = (this.parser ??= this.createParser());
    const environment = {};
    const tokens = parser.parse(source, environment);
    const pass = new CardPass(parser, ids, host);
    tokens.forEach((token, index) => pass.visit(token, tokens[index - 1], tokens[index + 1]));
    return parser.renderer.render(tokens, parser.options, environment).trim();
  }

  plainText(line: string): string {
    const [inline] = (this.parser ??= this.createParser()).parseInline(line, {});
    return wordsOf(inline?.children ?? null);
  }

  private createParser(): MarkdownIt {
    const parser = markdownIt()({ html: true, linkify: true, breaks: this.keepLineBreaks });
    // "notes.md" and "setup.sh" are file names more often than they are sites.
    parser.linkify.set({ fuzzyLink: false });
    for (const plugin of PLUGINS) parser.use(plugin());
    parser.use(linearFootnotes);
    return parser;
  }
}

/** Rewrites the tokens of one text in place. */
class CardPass {
  private line = 0;

  constructor(
    private readonly parser: MarkdownIt,
    private readonly ids: HeadingIds,
    private readonly host?: MarkdownHost,
  ) {}

  visit(token: Token, before?: Token, after?: Token): void {
    this.line = token.map?.[0] ?? this.line;
    if (token.type === 'fence') replace(token, `${this.fence(token)}\n`);
    else if (token.type === 'html_block') token.content = this.rawHtml(token.content);
    if (token.type !== 'inline' || !token.children || !before || !after) return;

    if (before.type === 'heading_open') before.attrSet('id', this.headingId(token.children));
    const isParagraph = before.type === 'paragraph_open' && before.level === 0;
    const images = isParagraph ? loneImages(token.children) : undefined;
    if (images) {
      before.hidden = after.hidden = true;
      replace(token, images.map(({ image, link }) => `${this.imageCard(image, link)}\n`).join(''));
    } else for (const child of token.children) this.visitInline(child);
  }

  private visitInline(token: Token): void {
    if (token.type === 'softbreak' || token.type === 'hardbreak') this.line++;
    else if (token.type === 'link_open') token.attrSet('href', this.link(attribute(token, 'href')));
    else if (token.type === 'html_inline') token.content = this.rawHtml(token.content);
    else if (token.type === 'image') {
      replace(token, imageTag({ ...this.image(token), title: attribute(token, 'title') }));
    }
  }

  private link(href: string): string {
    return this.host?.link(href, this.line) ?? href;
  }

  private image(token: Token): Row {
    const written = attribute(token, 'src');
    const cardWidth = /#(wide|full)$/.exec(written)?.[1];
    const src = cardWidth ? written.slice(0, -cardWidth.length - 1) : written;
    return { src, ...this.host?.image(src, this.line), cardWidth, alt: wordsOf(token.children) };
  }

  private imageCard(image: Token, link?: Token): string {
    const caption = this.parser.renderInline(attribute(image, 'title'));
    const href = link && this.link(attribute(link, 'href'));
    return imageCard({ ...this.image(image), caption, href });
  }

  private fence({ info, content }: Token): string {
    const language = /^[\w#+.-]+(?![\w=])/.exec(info.trim())?.[0];
    if (language?.toLowerCase() === 'bookmark' && this.host) {
      return this.host.bookmark(content, this.line + 1);
    }
    const caption = /\b(?:caption|title)="([^"]*)"/.exec(info)?.[1] ?? '';
    return codeCard({ language, code: content.replace(/\n$/, ''), caption: escapeHtml(caption) });
  }

  private rawHtml(html: string): string {
    return html
      .replace(PAYWALL_VARIANTS, PAYWALL)
      .replace(ADDRESS_IN_HTML, (whole, name: string, double?: string, single?: string) => {
        const written = this.parser.utils.unescapeAll(double ?? single ?? '');
        const address = this.link(written);
        return address === written ? whole : `${name}"${escapeHtml(address)}"`;
      });
  }

  private headingId(children: Token[]): string {
    const last = children.at(-1);
    const given = last?.type === 'text' ? GIVEN_ID.exec(last.content) : null;
    if (last && given) last.content = last.content.slice(0, given.index).trimEnd();
    return given?.[1] ?? this.ids.next(wordsOf(children));
  }
}

function replace(token: Token, html: string): void {
  Object.assign(token, { type: 'html_inline', content: html, children: null });
}

function attribute(token: Token, name: string): string {
  return String(token.attrGet(name) ?? '');
}

function wordsOf(tokens: Token[] | null): string {
  const words = (tokens ?? []).filter(({ type }) => /^(text|code_inline|softbreak)/.test(type));
  return words
    .map(({ content }) => content || ' ')
    .join('')
    .trim();
}

/** The images of a paragraph that has nothing else, each alone on its line and perhaps linked. */
function loneImages(children: Token[]): { image: Token; link?: Token }[] | undefined {
  const lines: Token[][] = [[]];
  for (const child of children) {
    if (child.type === 'softbreak') lines.push([]);
    else lines.at(-1)?.push(child);
  }
  const images = lines.map((line) => {
    const shape = line.map((token) => token.type).join();
    const [first, second] = line;
    if (first && shape === 'image') return { image: first };
    return second && shape === 'link_open,image,link_close' ? { image: second, link: first } : null;
  });
  return images.every((image) => image !== null) ? images : undefined;
}
