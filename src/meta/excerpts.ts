import downsize from 'downsize-cjs';
import { BoundedCache, MB, textBytes } from '../cache/bounded-cache';

export interface Limits {
  readonly words?: number;
  readonly characters?: number;
}

/** Tags, and characters that `downsize` reads as two halves. */
const NEEDS_PARSING = /[<\ud800-\udfff]/;
const LETTER = /[\p{L}0-9]/u;

/** Shortens text or HTML without breaking a tag. The same few excerpts recur on many pages. */
export class Excerpts {
  private readonly known = new BoundedCache<string>(4 * MB, textBytes);

  shorten(text: string, { words, characters }: Limits): string {
    if (words && words > 0 && !NEEDS_PARSING.test(text)) return firstWords(text, words);
    return this.known.remember(`${words} ${characters} ${text}`, () =>
      downsize(text, { words, characters }),
    );
  }

  /** Fifty words, unless a limit is given. */
  summary(text: string, limits: Limits = {}): string {
    return this.shorten(text, limits.words || limits.characters ? limits : { words: 50 });
  }
}

/** What `downsize` gives for plain text, many times faster: the words and one character more. */
function firstWords(text: string, count: number): string {
  let [at, words, isInWord] = [0, 0, false];
  for (; at < text.length && words < count; at++) {
    const code = text.charCodeAt(at);
    const isLetter =
      (code >= 0x61 && code <= 0x7a) || (code !== 0x20 && LETTER.test(text.charAt(at)));
    if (isInWord && !isLetter) words++;
    isInWord = isLetter;
  }
  return text.slice(0, at).trim();
}
