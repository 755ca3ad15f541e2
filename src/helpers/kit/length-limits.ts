import type { Limits } from '../../meta/excerpts';
import type { Call } from './helper';

/** `words="…"` and `characters="…"`; undefined when neither is given. */
export function lengthLimits(call: Call): Limits | undefined {
  const hasWords = 'words' in call.hash;
  const hasCharacters = 'characters' in call.hash;
  if (!hasWords && !hasCharacters) return undefined;
  return {
    words: hasWords ? call.integer('words') : undefined,
    characters: hasCharacters ? call.integer('characters') : undefined,
  };
}
