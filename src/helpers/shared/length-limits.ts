import type { Limits } from '../../meta/excerpts';
import { type Call, integerOf } from '../runtime/helper';

/** `words="…"` and `characters="…"`; undefined when neither is given. */
export function lengthLimits(call: Call): Limits | undefined {
  const hasWords = 'words' in call.hash;
  const hasCharacters = 'characters' in call.hash;
  if (!hasWords && !hasCharacters) return undefined;
  return {
    words: hasWords ? integerOf(call.hash.words) : undefined,
    characters: hasCharacters ? integerOf(call.hash.characters) : undefined,
  };
}
