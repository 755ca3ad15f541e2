import { readSourceMarks, type SourcePosition } from '../themes/compiler/source-marks';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import { lazyPackage } from '../util/lazy-package';

const cheerio = lazyPackage<typeof import('cheerio')>('cheerio');

/**
 * Holds `name:line:column` for the text or tag that wrote an element, then for each tag in another
 * template that led there, with spaces between. A name is that of a template, percent-encoded.
 */
const ATTRIBUTE = 'data-planchette-source';
const MAX_CALLERS = 8;

interface HtmlNode {
  readonly children?: readonly HtmlNode[];
  readonly sourceCodeLocation?: { readonly startTag?: { readonly startOffset: number } } | null;
}

/** Turns the marks in a rendered page into an attribute on each element. */
export function withSourceAttributes(output: string, theme: Theme): string {
  const { text, marks } = readSourceMarks(output);
  const templates = [...theme.files.values()];
  const openTags: SourcePosition[] = [];
  const tagName = /<[^\s/>]*/y;
  let [html, copied, next] = ['', 0, 0];

  for (const offset of startTagOffsets(text)) {
    let own: SourcePosition | undefined;
    for (let mark; (mark = marks[next]) && mark.offset <= offset; next++) {
      if (mark.kind === 'tag') openTags.push(mark.position);
      else if (mark.kind === 'end') openTags.pop();
      else if (mark.offset === offset) own = mark.position;
    }
    const value = describe(own ? [...openTags, own] : openTags, templates);
    tagName.lastIndex = offset;
    const end = offset + (tagName.exec(text)?.[0].length ?? 0);
    if (value) [html, copied] = [`${html}${text.slice(copied, end)} ${ATTRIBUTE}="${value}"`, end];
  }
  return html + text.slice(copied);
}

/** As a browser finds them, so never in a script, a title, a comment or an attribute's value. */
function startTagOffsets(html: string): number[] {
  const offsets = new Set<number>();
  const root = cheerio().load(html, { sourceCodeLocationInfo: true }).root()[0];
  const pending = [root as HtmlNode];
  for (let node; (node = pending.pop());) {
    const start = node.sourceCodeLocation?.startTag;
    if (start) offsets.add(start.startOffset);
    for (const child of node.children ?? []) pending.push(child);
  }
  return [...offsets].sort((a, b) => a - b);
}

/** From the inside out. Of the tags that are open in one template, the innermost says enough. */
function describe(positions: readonly SourcePosition[], templates: readonly Template[]): string {
  return positions
    .filter(({ template }, at) => template !== positions[at + 1]?.template)
    .reverse()
    .slice(0, MAX_CALLERS + 1)
    .flatMap(({ template, line, column }) => {
      const name = templates[template]?.name.split('/').map(encodeURIComponent).join('/');
      return name === undefined ? [] : `${name}:${line}:${column}`;
    })
    .join(' ');
}
