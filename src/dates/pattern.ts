import type { CalendarDate } from './calendar';
import type { DateLocale, LocalFormat } from './locale';
import { type Token, TOKENS } from './tokens';

const BRACKETED = String.raw`\[[^[]*\]`;
const LOCAL_FORMAT = new RegExp(String.raw`${BRACKETED}|\\?(?:LTS?|L{1,4}|l{1,4})`, 'g');
const LONGEST_FIRST = [...TOKENS.keys()].sort((a, b) => b.length - a.length).join('|');
// A line break outside brackets matches nothing here, and so is dropped, as on Ghost.
const PIECE = new RegExp(String.raw`${BRACKETED}|\\?(?:${LONGEST_FIRST}|.)`, 'g');

/** Turns a Moment pattern, such as `D MMMM [at] LT`, into a function. */
export function compilePattern(
  pattern: string,
  locale: DateLocale,
): (date: CalendarDate) => string {
  const expanded = pattern.replace(LOCAL_FORMAT, (name) =>
    /^l/i.test(name) ? locale.formats[name as LocalFormat] : name,
  );
  const words = { ...locale, ...locale.inflected.find(({ when }) => when.test(expanded)) };
  const pieces = (expanded.match(PIECE) ?? []).map((piece) => TOKENS.get(piece) ?? textOf(piece));

  return (date) => {
    let text = '';
    for (let at = 0; at < pieces.length; at++) {
      const piece = pieces[at] as string | Token;
      text += typeof piece === 'string' ? piece : piece(date, words);
    }
    return locale.respell?.(text) ?? text;
  };
}

function textOf(piece: string): string {
  return piece.length > 1 && piece.startsWith('[')
    ? piece.slice(1, -1)
    : piece.replaceAll('\\', '');
}
