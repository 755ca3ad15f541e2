import { HELPER_DECLARATIONS } from '../../helpers/all';
import type { HelperDeclaration, Parameter } from '../../helpers/runtime/declaration';
import { ownEntry } from '../../util/values';
import { covers, type Span, type TextTag, type Token } from './tags';

/** A tag's own call, or a `(…)` inside it. */
export interface TextCall {
  readonly tag: TextTag;
  readonly isNested: boolean;
  /** Undefined stands for a nested call. */
  name?: Word;
  readonly args: (Word | undefined)[];
  readonly options: Map<string, Word | undefined>;
}

/** A name or quoted text, with the part that it plays in its call. */
export interface Word extends Token {
  readonly call: TextCall;
  readonly role: 'name' | 'argument' | 'option' | 'value' | 'block-parameter';
  /** For a value, the name of its option. */
  readonly option?: string;
}

interface OpenCall {
  readonly call: TextCall;
  hasName: boolean;
  option?: string;
}

/** Where the cursor touches no word, an empty one stands in for what is about to be typed. */
export function wordsOf(tag: TextTag, cursor?: number): Word[] {
  const tokens = cursor === undefined ? tag.tokens : withCursor(tag.tokens, cursor);
  const open = (isNested: boolean): OpenCall => ({
    call: { tag, isNested, args: [], options: new Map() },
    hasName: false,
  });
  const outer: OpenCall[] = [];
  const words: Word[] = [];
  let current = open(false);
  let isInBars = false;
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1]?.type;
    const { call } = current;
    if (token.type === '|') {
      isInBars = !isInBars;
    } else if (token.type === '(') {
      take(current, undefined);
      outer.push(current);
      current = open(true);
    } else if (token.type === ')') {
      current = outer.pop() ?? current;
    } else if (token.type === '=') {
      continue;
    } else if (isInBars || (token.text === 'as' && next === '|')) {
      words.push({ ...token, call, role: 'block-parameter' });
    } else if (next === '=') {
      current.option = token.text;
      words.push({ ...token, call, role: 'option' });
    } else {
      const { option, hasName } = current;
      const role = option !== undefined ? 'value' : hasName ? 'argument' : 'name';
      const word = { ...token, call, role, option } as const;
      take(current, word);
      words.push(word);
    }
  }
  return words;
}

export function wordAt(tag: TextTag, cursor: number): Word | undefined {
  return wordsOf(tag, cursor).find((word) => covers(word, cursor));
}

export function isPartialCall({ tag, isNested }: TextCall): boolean {
  return !isNested && tag.mark.endsWith('>');
}

export function declarationOf(call: TextCall): HelperDeclaration | undefined {
  const isHelper = call.name && !isPartialCall(call) && call.tag.mark !== '!<';
  return isHelper ? HELPER_DECLARATIONS.get(call.name?.text ?? '') : undefined;
}

/** What the helper declares of this argument, option or option's value. */
export function parameterOf(word: Word): Parameter | undefined {
  const { args = [], options = {} } = declarationOf(word.call) ?? {};
  if (word.role === 'option') return ownEntry(options, word.text);
  if (word.role === 'value') return ownEntry(options, word.option ?? '');
  if (word.role !== 'argument') return undefined;
  return args[word.call.args.indexOf(word)] ?? args.find(({ isRest }) => isRest);
}

/** What the word means: without the backslash before a quote, or the brackets around a name. */
export function valueOf({ type, text }: Token): string {
  return type === 'quoted' ? text.replace(/\\(["'])/g, '$1') : text.replace(/^\[(.*)\]$/, '$1');
}

/** The paths that a filter reads with `{{…}}`, closed or not. */
export function pathsInFilter(word: Word): (Span & { text: string })[] {
  if (word.type !== 'quoted' || parameterOf(word)?.refersTo !== 'filter') return [];
  return Array.from(word.text.matchAll(/(?<=\{\{)[@\w.[\]*/-]*/g), ({ 0: text, index }) => ({
    text,
    start: word.start + index,
    end: word.start + index + text.length,
  }));
}

function take(open: OpenCall, word: Word | undefined): void {
  const { call, option, hasName } = open;
  if (option !== undefined) call.options.set(option, word);
  else if (hasName) call.args.push(word);
  else call.name = word;
  open.option = undefined;
  open.hasName = true;
}

function withCursor(tokens: readonly Token[], cursor: number): readonly Token[] {
  const isTouched = tokens.some(({ type, start, end }) =>
    type === 'quoted'
      ? covers({ start, end: end + 1 }, cursor)
      : type === 'word' && covers({ start, end }, cursor),
  );
  if (isTouched) return tokens;
  const empty = { type: 'word', text: '', start: cursor, end: cursor } as const;
  const before = tokens.filter(({ start }) => start < cursor);
  return [...before, empty, ...tokens.slice(before.length)];
}
