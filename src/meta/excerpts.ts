import downsize from 'downsize-cjs';
import { BoundedCache, MB, textBytes } from '../cache/bounded-cache';

export interface Limits {
  readonly words?: number;
  readonly characters?: number;
}

/** Shortens text or HTML without breaking a tag. The same few excerpts recur on many pages. */
export class Excerpts {
  private readonly known = new BoundedCache<string>(4 * MB, textBytes);

  shorten(text: string, { words, characters }: Limits): string {
    return this.known.remember(`${words} ${characters} ${text}`, () =>
      downsize(text, { words, characters }),
    );
  }

  /** Fifty words, unless a limit is given. */
  summary(text: string, limits: Limits = {}): string {
    return this.shorten(text, limits.words || limits.characters ? limits : { words: 50 });
  }
}
