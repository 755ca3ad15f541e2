import { isRecord } from '../../../util/values';
import { asList, asText, type Row } from '../../rows/fields';
import { type EditorDocument, FORMATS } from './block';
import { parseLexical } from './lexical';

const SECTION = { text: 1, image: 2, list: 3, card: 10 };
const ATOM_MARKER = 1;

/** Lexical's names for Mobiledoc's cards, tags and markups, where they differ. */
const CARD_NAMES = new Map([
  ['card-markdown', 'markdown'],
  ['code', 'codeblock'],
  ['hr', 'horizontalrule'],
]);
const BLOCK_NAMES = new Map([
  ['blockquote', 'quote'],
  ['aside', 'aside'],
  ['pull-quote', 'aside'],
]);
const FORMAT_NAMES = new Map([
  ['b', 'strong'],
  ['i', 'em'],
]);

interface OpenMarkup {
  readonly tag: string;
  readonly attributes: readonly unknown[];
}

/** Mobiledoc 0.3, which Ghost 1 to 5 wrote. As in Ghost, it is turned into Lexical first. */
export function parseMobiledoc(source: Row): EditorDocument | undefined {
  if (!Array.isArray(source.sections) || /^0\.[12]/.test(String(source.version))) return undefined;
  const children = source.sections.map((section) => nodeOf(asList(section), source));
  return parseLexical({ root: { children } });
}

function entryOf(table: unknown, index: unknown): readonly unknown[] {
  return asList(asList(table)[Number(index)]);
}

function nodeOf([type, detail, content]: readonly unknown[], source: Row): Row {
  const tag = asText(detail)?.toLowerCase() ?? '';
  switch (type) {
    case SECTION.image:
      return { type: 'image', src: detail };
    case SECTION.card: {
      const [given, payload] = entryOf(source.cards, detail);
      const [name, card] = [asText(given) ?? 'unknown', isRecord(payload) ? payload : {}];
      return { embedType: card.type, ...card, type: CARD_NAMES.get(name) ?? name };
    }
    case SECTION.list: {
      const item = (markers: unknown): Row => ({
        type: 'listitem',
        children: inlineNodes(markers, source),
      });
      const listType = tag === 'ol' ? 'number' : 'bullet';
      return { type: 'list', listType, children: asList(content).map(item) };
    }
    case SECTION.text: {
      const name = /^h[1-6]$/.test(tag) ? 'heading' : (BLOCK_NAMES.get(tag) ?? 'paragraph');
      return { type: name, tag, children: inlineNodes(content, source) };
    }
    default:
      return { type: 'unknown' };
  }
}

/** Each marker opens some markups, holds text or an atom, and closes the last few that are open. */
function inlineNodes(markers: unknown, source: Row): Row[] {
  const nodes: Row[] = [];
  const open: OpenMarkup[] = [];
  let link: { markup: OpenMarkup; children: Row[] } | undefined;
  for (const marker of asList(markers)) {
    const [type, opens, closeCount, value] = asList(marker);
    for (const index of asList(opens)) {
      const [name, attributes] = entryOf(source.markups, index);
      const tag = asText(name)?.toLowerCase() ?? '';
      open.push({ tag: FORMAT_NAMES.get(tag) ?? tag, attributes: asList(attributes) });
    }
    const markup = open.find(({ tag }) => tag === 'a');
    if (markup !== link?.markup) {
      link = markup && { markup, children: [] };
      if (link) {
        const [url, rel] = ['href', 'rel'].map((name) => attributeOf(markup, name));
        nodes.push({ type: 'link', url, rel, children: link.children });
      }
    }
    const [atom, words] = type === ATOM_MARKER ? entryOf(source.atoms, value) : [null, value];
    const parent = link?.children ?? nodes;
    if (atom === 'soft-return') parent.push({ type: 'linebreak' });
    else parent.push({ type: 'text', mode: 'normal', text: words, format: formatOf(open) });
    open.splice(Math.max(0, open.length - (Number(closeCount) || 0)));
  }
  return nodes;
}

function attributeOf(markup: OpenMarkup | undefined, name: string): unknown {
  const pairs = markup?.attributes ?? [];
  return pairs.find((_, index) => index % 2 === 1 && pairs[index - 1] === name);
}

/** Mobiledoc has no highlight. */
function formatOf(open: readonly OpenMarkup[]): number {
  const isOpen = (format: string): boolean =>
    format !== 'mark' && open.some(({ tag }) => tag === format);
  return FORMATS.reduce((bits, format, bit) => (isOpen(format) ? bits | (1 << bit) : bits), 0);
}
