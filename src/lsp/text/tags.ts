/** Finds the tags of a template that may be unfinished, where Handlebars' parser would give up. */

/** Offsets in a text as it is read: with no byte-order mark, and with `\n` ending each line. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** For quoted text, the span and the text are those between the quotes. */
export interface Token extends Span {
  readonly type: 'word' | 'quoted' | '(' | ')' | '=' | '|';
  readonly text: string;
}

export interface TextTag extends Span {
  /** What follows the braces: nothing, `#`, `/`, `else`, `>`, `#>`, `#*`, `!`, `!<`, or `raw` for a raw block. */
  readonly mark: string;
  /** Where the tokens may begin and end. */
  readonly inside: Span;
  readonly tokens: readonly Token[];
  readonly isClosed: boolean;
}

const OPENING = /\{\{~?(?:\{|&|(#>|#\*|#|\/|>|\^|\*)|\s*(else)(?=[\s~}]))?/y;
const CLOSING = /\}?~?\}\}/y;
const SPACE = /\s*/y;
const WORD = /(?:\[[^\]\n]*\]|[^\s!"#%&'()*+,;<=>[\\\]^`{|}~])+/y;
const QUOTED = /(?:"(?:\\"|[^"])*"|'(?:\\'|[^'])*')(?=[\s)~}]|$)/y;
/** Up to the end of the line or of the tag. A filter may hold `{{…}}` of its own. */
const HALF_QUOTED = /(["'])(?:\{\{[^}\n]*\}\}|(?!\}\}|\1).)*/y;
const LAYOUT = /(\{\{!<[ \t]*)([\w./-]*)([ \t]*\}\})?/y;
const COMMENT = /\{\{~?!(?:--[^]*?(?:--~?\}\}|$)|[^]*?(?:\}\}|$))/y;
const RAW_BLOCK = /\{\{\{\{[^]*?\{\{\{\{\/[^}]*\}\}\}\}/y;

export function scanTags(text: string): TextTag[] {
  const tags: TextTag[] = [];
  for (let start = text.indexOf('{{'); start >= 0;) {
    const isEscaped = text[start - 1] === '\\' && text[start - 2] !== '\\';
    const tag = isEscaped ? undefined : tagAt(text, start);
    if (tag) tags.push(tag);
    start = text.indexOf('{{', tag?.end ?? start + 2);
  }
  return tags;
}

export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The tag in whose braces the cursor stands. */
export function tagAround(tags: readonly TextTag[], offset: number): TextTag | undefined {
  return tags.find(({ mark, inside }) => mark !== '!' && mark !== 'raw' && covers(inside, offset));
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function tagAt(text: string, start: number): TextTag {
  const layout = matchAt(LAYOUT, text, start);
  if (layout) {
    const [whole, opening = '', name = '', closing] = layout;
    const inside = { start: start + opening.length, end: start + opening.length + name.length };
    const tokens = [{ type: 'word', text: name, ...inside } as const];
    return { mark: '!<', start, end: start + whole.length, inside, tokens, isClosed: !!closing };
  }
  const comment = matchAt(COMMENT, text, start);
  const opaque = comment ?? matchAt(RAW_BLOCK, text, start);
  if (!opaque) return callAt(text, start);
  const span = { start, end: start + opaque[0].length };
  const isClosed = opaque[0].endsWith('}}');
  return { mark: comment ? '!' : 'raw', ...span, inside: span, tokens: [], isClosed };
}

function callAt(text: string, start: number): TextTag {
  const [opening = '{{', sign, word] = matchAt(OPENING, text, start) ?? [];
  const tokens: Token[] = [];
  let offset = start + opening.length;
  for (;;) {
    offset += matchAt(SPACE, text, offset)?.[0].length ?? 0;
    const next = tokenAt(text, offset);
    if (!next) break;
    tokens.push(next.token);
    offset += next.length;
  }
  const closing = matchAt(CLOSING, text, offset)?.[0] ?? '';
  const ownClosing =
    opening.length > 2 && opening.endsWith('{') ? closing : closing.replace('}}}', '}}');
  // `{{^}}` is an else, and `{{^name}}` opens a block.
  const mark = sign === '^' ? (tokens.length > 0 ? '#' : 'else') : (sign ?? word ?? '');
  const inside = { start: start + opening.length, end: offset };
  return { mark, start, end: offset + ownClosing.length, inside, tokens, isClosed: !!closing };
}

function tokenAt(text: string, start: number): { token: Token; length: number } | undefined {
  const first = text[start];
  if (first === '(' || first === ')' || first === '=' || first === '|') {
    return { token: { type: first, text: first, start, end: start + 1 }, length: 1 };
  }
  const word = matchAt(WORD, text, start)?.[0];
  if (word) {
    const token = { type: 'word', text: word, start, end: start + word.length } as const;
    return { token, length: word.length };
  }
  const whole = matchAt(QUOTED, text, start)?.[0];
  const inner = whole?.slice(1, -1) ?? matchAt(HALF_QUOTED, text, start)?.[0].slice(1);
  if (inner === undefined) return undefined;
  const end = start + 1 + inner.length;
  const token = { type: 'quoted', text: inner, start: start + 1, end } as const;
  return { token, length: end - start + (text[end] === first ? 1 : 0) };
}
