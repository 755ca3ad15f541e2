import type { MarkdownIt, Token } from 'markdown-it';

type CoreState = Parameters<Parameters<MarkdownIt['core']['ruler']['at']>[1]>[0];

/** What markdown-it-footnote records of a note that the text refers to. */
interface Note {
  readonly label?: string;
  readonly count?: number;
  /** The text of a note that is written in place, as `^[this]`. */
  readonly tokens?: Token[];
}

const MAX_LABEL_LENGTH = 200;

/** Replaces the two steps of markdown-it-footnote whose cost grows with the square of the text. */
export function linearFootnotes(parser: MarkdownIt): void {
  parser.core.ruler.at('footnote_tail', appendFootnotes);
  // The plugin would search from each "[^" to the end of the word for a "]".
  parser.inline.ruler.before('footnote_ref', 'unclosed_footnote', (state, silent) => {
    const { src, pos } = state;
    if (!src.startsWith('[^', pos) || src.slice(pos, pos + MAX_LABEL_LENGTH).includes(']'))
      return false;
    if (!silent) state.pending += '[';
    state.pos++;
    return true;
  });
}

/** The plugin's own last step copies the whole text once for every note. This one only appends. */
function appendFootnotes(state: CoreState): void {
  const { footnotes } = state.env as { footnotes?: { list?: (Note | undefined)[] } };
  if (!footnotes) return;
  const { text, definitions } = separate(state.tokens);
  const token = (type: string, nesting: Token['nesting'], more: Partial<Token> = {}): Token =>
    Object.assign(new state.Token(type, '', nesting), more);
  const paragraph = (children: Token[]): Token[] => [
    token('paragraph_open', 1, { tag: 'p', block: true }),
    token('inline', 0, { children }),
    token('paragraph_close', -1, { tag: 'p', block: true }),
  ];
  const items = (footnotes.list ?? []).flatMap((note, id) => {
    const body = note?.tokens ? paragraph(note.tokens) : (definitions.get(note?.label) ?? []);
    const end = body.at(-1)?.type === 'paragraph_close' ? -1 : body.length;
    const backLinks = Array.from({ length: note?.count ?? 1 }, (_, subId) =>
      token('footnote_anchor', 0, { meta: { id, subId } }),
    );
    const [open, close] = [
      token('footnote_open', 1, { meta: { id } }),
      token('footnote_close', -1),
    ];
    return [open, ...body.slice(0, end), ...backLinks, ...body.slice(end), close];
  });
  state.tokens =
    items.length === 0
      ? text
      : [...text, token('footnote_block_open', 1), ...items, token('footnote_block_close', -1)];
}

function separate(tokens: readonly Token[]): { text: Token[]; definitions: Map<unknown, Token[]> } {
  const text: Token[] = [];
  const definitions = new Map<unknown, Token[]>();
  const open: Token[][] = [];
  for (const token of tokens) {
    if (token.type === 'footnote_reference_open') {
      const body: Token[] = [];
      definitions.set(token.meta?.label, body);
      open.push(body);
    } else if (token.type === 'footnote_reference_close') open.pop();
    else (open.at(-1) ?? text).push(token);
  }
  return { text, definitions };
}
