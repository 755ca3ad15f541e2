import { isRecord } from '../../util/values';
import { asList, number, type Row, text } from '../rows/fields';
import { element, safeHref } from './cards';
import type { EditorDocument } from './document';
import { escapeHtml } from '../../util/escape';

/** By bit of a text node's `format`, lowest first. */
const FORMATS = ['strong', 'em', 's', 'u', 'code', 'sub', 'sup', 'mark'];

export function renderLexical(source: Row, document: EditorDocument): string | undefined {
  if (!isRecord(source.root)) return undefined;
  const blocks = childrenOf(source.root).map((node) => renderNode(node, document));
  // The editor keeps an empty paragraph at the end, for the cursor.
  if (blocks.at(-1) === '<p></p>') blocks.pop();
  return blocks.join('');
}

function childrenOf(node: Row): Row[] {
  return asList(node.children).filter(isRecord);
}

function wordsOf(node: Row): string {
  return text(node, 'text') ?? childrenOf(node).map(wordsOf).join('');
}

function renderNode(node: Row, document: EditorDocument): string {
  const inner = (): string =>
    childrenOf(node)
      .map((child) => renderNode(child, document))
      .join('');
  const type = (text(node, 'type') ?? 'unknown').replace(/^extended-/, '');
  switch (type) {
    case 'text':
    case 'tab':
      return FORMATS.reduceRight(
        (html, tag, bit) =>
          (number(node, 'format') ?? 0) & (1 << bit) ? element(tag, {}, html) : html,
        escapeHtml(wordsOf(node)),
      );
    case 'linebreak':
      return '<br>';
    case 'link':
    case 'autolink':
      return element('a', { href: safeHref(text(node, 'url')), rel: text(node, 'rel') }, inner());
    case 'paragraph':
      return element('p', {}, inner());
    case 'heading': {
      const tag = /^h[1-6]$/.exec(text(node, 'tag') ?? '')?.[0] ?? 'h2';
      return element(tag, { id: document.headingIds.next(wordsOf(node)) }, inner());
    }
    case 'quote':
      return element('blockquote', {}, inner());
    case 'aside':
      return element('blockquote', { class: 'kg-blockquote-alt' }, inner());
    case 'list': {
      const start = number(node, 'start');
      // Lexical gives a nested list an item of its own; HTML puts it in the item before.
      const items = inner().replace(/<\/li><li>(?=<[ou]l[ >])/g, '');
      if (node.listType !== 'number') return element('ul', {}, items);
      return element('ol', { start: start === 1 ? null : start }, items);
    }
    case 'listitem':
      return element('li', {}, inner());
    default:
      return document.card(type, node);
  }
}
