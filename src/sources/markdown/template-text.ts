/** Liquid tags and Hugo's shortcodes. None is run, and nothing inside one becomes live HTML. */
import { escapeHtml } from '../../util/escape';
import { codeCard } from '../editors/cards';
import {
  fenceEnd,
  languageIn,
  RAW_TAG,
  TAG,
  type TemplateTag,
  tagOf,
  TOKEN,
  withoutRawTags,
} from './template-syntax';

const CODE_TAG = /^(highlight|code|code-?block|sourcecode|prism|syntax|mermaid)$/;
/** Others may stand alone, as `{{< code file="a.js" >}}`, and must not take a later one's end. */
const ALWAYS_CLOSED = /^(highlight|codeblock|raw|comment)$/;
/** Neither a comment, which may be the paywall, nor a link such as `<https://example.com>`. */
const MARKUP = /<(?!!--|https?:\/\/[^\s<>]*>)/g;
/** Unicode noncharacters, which pass through Markdown and which no text holds. */
const [HELD, LESS_THAN] = ['\uFDD0', '\uFDD1'];
const HELD_CODE = new RegExp(
  `<pre><code>&lt;!--${HELD}(\\d+)${HELD}--&gt;\\n</code></pre>|(?:<!--|&lt;!--)?${HELD}(\\d+)${HELD}(?:--(?:>|&gt;))?`,
  'g',
);

/** A post's text, made ready for Markdown. */
export class TemplateText {
  readonly markdown: string;
  /** The line of the first tag that shows as text, counted from 0. */
  shownTagLine?: number;

  private readonly pieces: string[] = [];
  /** By piece: how many blocks begin there, less those that end. */
  private readonly depthChanges = new Map<number, number>();
  private readonly openBlocks = new Map<string, number[]>();
  /** By name, the tags that may end a block, the last in the text first. */
  private readonly ahead = new Map<string, TemplateTag[]>();
  private readonly code: string[] = [];
  /** For each line of `markdown`, its line in the source. */
  private readonly lines = [0];
  private line = 0;
  private position = 0;
  private rawEnd = 0;

  /** Where the generator runs Liquid, `{% raw %}` is not part of the code that it guards. */
  constructor(
    private readonly source: string,
    private readonly runsLiquid: boolean,
  ) {
    this.markdown = /\{[{%]/.test(source) ? this.rewrite() : source;
  }

  sourceLine(line: number): number {
    return this.lines[line] ?? line;
  }

  /** Puts what was held back into the HTML that `markdown` gave. */
  restore(html: string): string {
    if (this.markdown === this.source) return html;
    return html
      .replaceAll(LESS_THAN, '&lt;')
      .replaceAll(encodeURIComponent(LESS_THAN), '%3C')
      .replace(HELD_CODE, (whole, a?: string, b?: string) => this.code[Number(a ?? b)] ?? whole);
  }

  private rewrite(): string {
    const { source } = this;
    for (const match of [...source.matchAll(new RegExp(TAG, 'g'))].reverse()) {
      const tag = tagOf(match);
      if (tag.closes || !ALWAYS_CLOSED.test(tag.name)) listIn(this.ahead, tag.name).push(tag);
    }
    const tokens = new RegExp(TOKEN, 'gm');
    for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
      const { fence, ticks, variable } = match.groups ?? {};
      this.take(match.index);
      if (fence) this.takeCode(fenceEnd(source, fence, tokens.lastIndex));
      else if (ticks) this.takeCode(tokens.lastIndex);
      else if (!variable) this.takeTag(tagOf(match));
      else if (match.index >= this.rawEnd) this.shownTagLine ??= this.line;
      tokens.lastIndex = Math.max(tokens.lastIndex, this.position);
    }
    this.take(source.length);
    let depth = 0;
    const pieces = this.pieces.map((piece, index) => {
      depth += this.depthChanges.get(index) ?? 0;
      return depth > 0 ? piece.replace(MARKUP, LESS_THAN) : piece;
    });
    return pieces.join('');
  }

  private takeTag(tag: TemplateTag): void {
    const isGuarded = tag.start < this.rawEnd;
    if (isGuarded) return this.take(tag.end, (text) => text.replace(MARKUP, LESS_THAN));
    const closer = tag.closes ? undefined : this.closerOf(tag);
    if (closer && tag.name === 'comment') return this.replace(closer.end, '');
    if (closer && CODE_TAG.test(tag.name)) return this.holdCode(tag, closer);

    const here = this.pieces.length;
    const open = listIn(this.openBlocks, tag.name);
    if (tag.closes) this.markBlock(open.pop(), here);
    else if (!closer && ALWAYS_CLOSED.test(tag.name)) this.markBlock(here, Infinity);
    else open.push(here);
    if (tag.name === 'raw') {
      this.rawEnd = closer?.start ?? 0;
      return this.replace(tag.end, '');
    }
    this.shownTagLine ??= this.line;
    this.take(tag.end, (text) => text.replace(MARKUP, LESS_THAN));
  }

  private closerOf({ name, end }: TemplateTag): TemplateTag | undefined {
    const tags = listIn(this.ahead, name);
    while ((tags.at(-1)?.start ?? Infinity) < end) tags.pop();
    return tags.at(-1)?.closes ? tags.at(-1) : undefined;
  }

  private markBlock(first: number | undefined, end: number): void {
    if (first === undefined) return;
    this.depthChanges.set(first, (this.depthChanges.get(first) ?? 0) + 1);
    this.depthChanges.set(end, (this.depthChanges.get(end) ?? 0) - 1);
  }

  private holdCode(tag: TemplateTag, closer: TemplateTag): void {
    const written = withoutRawTags(this.source.slice(tag.end, closer.start));
    const isBlock = written.includes('\n');
    const language = languageIn(tag.options);
    const code = written.replace(/^[ \t]*\n/, '').trimEnd();
    const html = isBlock ? codeCard({ language, code }) : `<code>${escapeHtml(code)}</code>`;
    const mark = `${HELD}${this.code.push(html) - 1}${HELD}`;
    // As a comment, it ends the paragraph above it.
    this.replace(closer.end, isBlock ? `<!--${mark}-->` : mark);
  }

  private takeCode(end: number): void {
    const text = this.source.slice(this.position, end);
    if (this.runsLiquid && text.search(RAW_TAG) >= 0) this.replace(end, withoutRawTags(text));
    else this.take(end);
  }

  private take(end: number, change = (text: string): string => text): void {
    this.replace(end, change(this.source.slice(this.position, end)));
  }

  /** Puts a text, which never has more lines, in place of the source up to `end`. */
  private replace(end: number, text: string): void {
    for (let line = 1, count = lineBreaks(text); line <= count; line++) {
      this.lines.push(this.line + line);
    }
    this.line += lineBreaks(this.source.slice(this.position, end));
    this.pieces.push(text);
    this.position = end;
  }
}

function lineBreaks(text: string): number {
  return text.split('\n').length - 1;
}

function listIn<T>(lists: Map<string, T[]>, name: string): T[] {
  const list = lists.get(name) ?? [];
  lists.set(name, list);
  return list;
}
