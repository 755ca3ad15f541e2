import downsize from 'downsize-cjs';
import { BoundedCache, MB, textBytes } from '../cache/bounded-cache';
import { memoize } from '../cache/memoize';

export interface Limits {
  readonly words?: number;
  readonly characters?: number;
}

/** Tags, and characters that `downsize` reads as two halves. */
const NEEDS_PARSING = /[<\ud800-\udfff]/;
const MOST_PATTERNS = 32;
/** A pattern's stack grows with the text. */
const LONGEST_MATCHED = 100_000;

/** Shortens text or HTML without breaking a tag. The same few excerpts recur on many pages. */
export class Excerpts {
  private readonly known = new BoundedCache<string>(4 * MB, textBytes);
  private readonly openingOf = memoize(MOST_PATTERNS, openingPattern);

  shorten(text: string, { words, characters }: Limits): string {
    if (words && words > 0 && text.length <= LONGEST_MATCHED && !NEEDS_PARSING.test(text)) {
      return (this.openingOf(words).exec(text)?.[0] ?? text).trim();
    }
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
function openingPattern(words: number): RegExp {
  return new RegExp(
    `^(?:[^\\p{L}0-9]*[\\p{L}0-9]+[^\\p{L}0-9]){${Math.min(words, LONGEST_MATCHED)}}`,
    'u',
  );
}
