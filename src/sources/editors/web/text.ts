import type { Inline, TextBlock, TextFormat, TextList } from '../blocks/block';
import { textHtml } from '../blocks/fragment';
import { element } from '../cards';

export function textBlockHtml(block: TextBlock): string {
  if (block.type === 'list') return listHtml(block);
  const html = inlineHtml(block.children);
  if (block.type === 'heading') return element(block.tag, { id: block.id }, html);
  if (block.type === 'paragraph') return element('p', {}, html);
  return element(
    'blockquote',
    { class: block.type === 'aside' ? 'kg-blockquote-alt' : null },
    html,
  );
}

function listHtml({ isOrdered, start, items }: TextList): string {
  const html = items.map((item) =>
    item.type === 'list'
      ? listHtml(item)
      : element('li', {}, inlineHtml(item.children) + (item.list ? listHtml(item.list) : '')),
  );
  return element(isOrdered ? 'ol' : 'ul', { start: start === 1 ? null : start }, html.join(''));
}

/** What follows a text in its run, which a link or the end of the line ends. */
interface Ahead {
  /** The formats of the next text. */
  readonly next: readonly TextFormat[];
  /** The position of the nearest text that has each format. */
  readonly nearest: Readonly<Partial<Record<TextFormat, number>>>;
}

function lookAhead(inlines: readonly Inline[]): Ahead[] {
  const end: Ahead = { next: [], nearest: {} };
  let ahead = end;
  const all = new Array<Ahead>(inlines.length);
  for (let index = inlines.length - 1; index >= 0; index--) {
    all[index] = ahead;
    const inline = inlines[index];
    if (inline?.type === 'text') {
      const here = Object.fromEntries(inline.formats.map((format) => [format, index]));
      ahead = { next: inline.formats, nearest: { ...ahead.nearest, ...here } };
    } else if (inline?.type !== 'break') ahead = end;
  }
  return all;
}

/**
 * Texts share a format's tag, and the format that is needed again soonest goes outside.
 * For each format that ends, Ghost closes the innermost tag, whichever that is. So where two
 * formats overlap, the outer one runs on too far, here as there.
 */
export function inlineHtml(inlines: readonly Inline[]): string {
  const open: TextFormat[] = [];
  const aheads = lookAhead(inlines);
  const parts = inlines.map((inline, index) => {
    if (inline.type === 'break') return '<br>';
    if (inline.type !== 'text') {
      const html = inlineHtml(inline.children);
      if (inline.type === 'group') return html;
      return element('a', { href: inline.url, rel: inline.rel }, html);
    }
    const { next = [], nearest = {} } = aheads[index] ?? {};
    const position = (format: TextFormat): number => nearest[format] ?? inlines.length;
    const opened = inline.formats
      .filter((format) => !open.includes(format))
      .sort((a, b) => position(a) - position(b));
    open.push(...opened);
    const closed = open.splice(open.filter((format) => next.includes(format)).length).reverse();
    return [
      ...opened.map((tag) => `<${tag}>`),
      textHtml(inline.text),
      ...closed.map((tag) => `</${tag}>`),
    ].join('');
  });
  return parts.join('');
}
