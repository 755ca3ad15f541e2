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

interface Markup {
  readonly tag: string;
  readonly url?: unknown;
  readonly rel?: unknown;
}

/** The markups that are open, with those of each tag kept apart so that no marker searches them all. */
class OpenMarkups {
  private readonly tags: string[] = [];
  private readonly byTag = new Map<string, Markup[]>();

  open(markup: Markup): void {
    const alike = this.byTag.get(markup.tag) ?? [];
    // A copy, since one link that is opened twice is two links.
    alike.push({ ...markup });
    this.byTag.set(markup.tag, alike);
    this.tags.push(markup.tag);
  }

  close(count: number): void {
    const closed = this.tags.splice(Math.max(0, this.tags.length - count));
    for (const tag of closed) this.byTag.get(tag)?.pop();
  }

  outermost(tag: string): Markup | undefined {
    return this.byTag.get(tag)?.[0];
  }
}

/** Mobiledoc 0.3, which Ghost 1 to 5 wrote. As in Ghost, it is turned into Lexical first. */
export function parseMobiledoc(source: Row): EditorDocument | undefined {
  if (!Array.isArray(source.sections) || /^0\.[12]/.test(String(source.version))) return undefined;
  const markups = asList(source.markups).map(markupOf);
  const children = source.sections.map((section) => nodeOf(asList(section), source, markups));
  return parseLexical({ root: { children } });
}

function entryOf(table: unknown, index: unknown): readonly unknown[] {
  return asList(asList(table)[Number(index)]);
}

function nodeOf(
  [type, detail, content]: readonly unknown[],
  source: Row,
  markups: readonly Markup[],
): Row {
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
        children: inlineNodes(markers, source, markups),
      });
      const listType = tag === 'ol' ? 'number' : 'bullet';
      return { type: 'list', listType, children: asList(content).map(item) };
    }
    case SECTION.text: {
      const name = /^h[1-6]$/.test(tag) ? 'heading' : (BLOCK_NAMES.get(tag) ?? 'paragraph');
      return { type: name, tag, children: inlineNodes(content, source, markups) };
    }
    default:
      return { type: 'unknown' };
  }
}

/** Each marker opens some markups, holds text or an atom, and closes the last few that are open. */
function inlineNodes(markers: unknown, source: Row, markups: readonly Markup[]): Row[] {
  const nodes: Row[] = [];
  const open = new OpenMarkups();
  let link: { markup: Markup; children: Row[] } | undefined;
  for (const marker of asList(markers)) {
    const [type, opens, closeCount, value] = asList(marker);
    for (const index of asList(opens)) open.open(markups[Number(index)] ?? { tag: '' });
    const markup = open.outermost('a');
    if (markup !== link?.markup) {
      link = markup && { markup, children: [] };
      if (link)
        nodes.push({ type: 'link', url: markup?.url, rel: markup?.rel, children: link.children });
    }
    const [atom, words] = type === ATOM_MARKER ? entryOf(source.atoms, value) : [null, value];
    const parent = link?.children ?? nodes;
    if (atom === 'soft-return') parent.push({ type: 'linebreak' });
    else parent.push({ type: 'text', mode: 'normal', text: words, format: formatOf(open) });
    open.close(Number(closeCount) || 0);
  }
  return nodes;
}

function markupOf(entry: unknown): Markup {
  const [name, attributes] = asList(entry);
  const [tag, pairs] = [asText(name)?.toLowerCase() ?? '', asList(attributes)];
  const attribute = (key: string): unknown =>
    pairs.find((_, index) => index % 2 === 1 && pairs[index - 1] === key);
  return { tag: FORMAT_NAMES.get(tag) ?? tag, url: attribute('href'), rel: attribute('rel') };
}

/** Mobiledoc has no highlight. */
function formatOf(open: OpenMarkups): number {
  const isOpen = (format: string): boolean => format !== 'mark' && !!open.outermost(format);
  return FORMATS.reduce((bits, format, bit) => (isOpen(format) ? bits | (1 << bit) : bits), 0);
}
