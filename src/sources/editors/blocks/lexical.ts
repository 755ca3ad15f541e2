import { isRecord } from '../../../util/values';
import { asList, number, type Row, text } from '../../rows/fields';
import { safeHref } from '../cards';
import { editorSlug } from '../heading-ids';
import {
  type EditorBlock,
  type EditorDocument,
  FORMATS,
  type Inline,
  type TextBlock,
  type TextList,
  type TextListItem,
  wordsOf,
} from './block';
import { isCardKind, readCard } from './card-fields';
import { EVERYONE, visibilityOf } from './visibility';

const TEXT_NODE = /^(text|tab|tk)$/;
const LINK_NODE = /^(link|autolink)$/;
const BLOCK_NODE = /^(paragraph|heading|quote|aside|list|listitem)$/;
/** What the editor shows while a link is being chosen. It is no part of the post. */
const EDITING_NODE = /^(at-link|at-link-search|zwnj)$/;

export function parseLexical(source: Row): EditorDocument | undefined {
  if (!isRecord(source.root)) return undefined;
  const parser = new LexicalParser();
  const nodes = childrenOf(source.root);
  const blocks = nodes.flatMap((node) => parser.block(node) ?? []);
  const last = blocks.at(-1);
  // The editor keeps an empty paragraph at the end, for the cursor.
  if (last?.type === 'paragraph' && wordsOf(last.children).trim() === '') blocks.pop();
  return { blocks, leftOut: [...parser.leftOut] };
}

function childrenOf(node: Row): Row[] {
  return asList(node.children).filter(isRecord);
}

function typeOf(node: Row): string {
  return (text(node, 'type') ?? 'unknown').replace(/^extended-/, '');
}

function isPlainText(node: Row): boolean {
  return typeOf(node) === 'text' && node.mode === 'normal';
}

/** An empty text, or a link of nothing but those. */
function isBlank(node: Row): boolean {
  if (isPlainText(node)) return text(node, 'text') === null;
  const children = childrenOf(node);
  return LINK_NODE.test(typeOf(node)) && children.length > 0 && children.every(isBlank);
}

/** Lexical drops empty texts and joins neighbours that look alike, which decides how tags nest. */
function joinTexts(nodes: readonly Row[]): Row[] {
  const joined: Row[] = [];
  for (const node of nodes) {
    if (isBlank(node)) continue;
    const last = joined.at(-1);
    const isAlike = ['format', 'style'].every((name) => last?.[name] === node[name]);
    if (last && isPlainText(node) && isPlainText(last) && isAlike) {
      joined.splice(-1, 1, { ...last, text: `${text(last, 'text')}${text(node, 'text')}` });
    } else joined.push(node);
  }
  return joined;
}

/** A list item's paragraphs run together. */
function itemContent(item: Row): Row[] {
  if (typeOf(item) !== 'listitem') return [item];
  return childrenOf(item).flatMap((child) =>
    typeOf(child) === 'paragraph' ? childrenOf(child) : [child],
  );
}

class LexicalParser {
  readonly leftOut = new Set<string>();
  private readonly idUses = new Map<string, number>();

  block(node: Row): EditorBlock | undefined {
    const kind = typeOf(node);
    if (!isCardKind(kind)) {
      const block = this.textBlock(node);
      return block && { ...block, visibility: EVERYONE };
    }
    const visibility = visibilityOf(kind, node, (segment) =>
      this.leftOut.add(`${kind} for the segment "${segment}"`),
    );
    const card = readCard(kind, node);
    if (card.type !== 'gallery') return { ...card, visibility };
    const images = card.images.filter(
      ({ src, fileName, width, height, row }) => src && fileName && width && height && row !== null,
    );
    if (images.length < card.images.length) {
      this.leftOut.add('gallery images that lack src, fileName, width, height or row');
    }
    return { ...card, images, visibility };
  }

  private textBlock(node: Row): TextBlock | undefined {
    const type = typeOf(node);
    switch (type) {
      case 'paragraph':
      case 'quote':
      case 'aside':
        return { type, children: this.inlines(childrenOf(node)) };
      case 'heading': {
        const children = this.inlines(childrenOf(node));
        const tag = /^h[1-6]$/.exec(text(node, 'tag') ?? '')?.[0] ?? 'h2';
        return { type, tag, id: this.headingId(wordsOf(children)), children };
      }
      case 'list':
        return this.list(node);
      default: {
        const children = this.inlines([node]);
        return children.length > 0 ? { type: 'paragraph', children } : undefined;
      }
    }
  }

  private headingId(words: string): string {
    const slug = editorSlug(words);
    const uses = this.idUses.get(slug) ?? 0;
    this.idUses.set(slug, uses + 1);
    return uses === 0 ? slug : `${slug}-${uses}`;
  }

  /** Lexical gives a nested list an item of its own; HTML puts it in the item before. */
  private list(node: Row): TextList {
    const items: (TextListItem | TextList)[] = [];
    for (const item of childrenOf(node)) {
      const content = itemContent(item);
      const [first, ...rest] = content;
      if (!first || typeOf(first) !== 'list') {
        items.push({ type: 'item', children: this.inlines(content) });
        continue;
      }
      const [list, above] = [this.list(first), items.at(-1)];
      if (above?.type === 'item' && !above.list) items.splice(-1, 1, { ...above, list });
      else items.push(list);
      if (rest.length > 0) items.push({ type: 'item', children: this.inlines(rest) });
    }
    const isOrdered = node.listType === 'number';
    return { type: 'list', isOrdered, start: number(node, 'start') ?? 1, items };
  }

  private inlines(nodes: readonly Row[]): Inline[] {
    return joinTexts(nodes).flatMap((node) => this.inline(node) ?? []);
  }

  private inline(node: Row): Inline | undefined {
    const type = typeOf(node);
    if (type === 'linebreak') return { type: 'break' };
    if (TEXT_NODE.test(type)) {
      const bits = number(node, 'format') ?? 0;
      const formats = FORMATS.filter((_, bit) => bits & (1 << bit));
      return { type: 'text', text: type === 'tab' ? '\t' : (text(node, 'text') ?? ''), formats };
    }
    if (LINK_NODE.test(type)) {
      const [url, rel] = [safeHref(text(node, 'url')), text(node, 'rel')];
      return { type: 'link', url, rel, children: this.inlines(childrenOf(node)) };
    }
    if (BLOCK_NODE.test(type)) return { type: 'group', children: this.inlines(childrenOf(node)) };
    if (!EDITING_NODE.test(type)) this.leftOut.add(isCardKind(type) ? `${type} inside text` : type);
    return undefined;
  }
}
