/** A quick path to Ghost's reading time, for well-formed HTML in an alphabet that it counts. */

const WORDS_A_MINUTE = 275;
const [FIRST_IMAGE_SECONDS, LEAST_IMAGE_SECONDS] = [12, 3];

const TAG = /<(?:"[^"<]*"|'[^'<]*'|[^'"<>])+>/g;
/** An odd bracket, or a script that Ghost counts by character. */
const NOT_PLAIN = /[<\u3040-\uffff]/;

// Latin, Greek and Cyrillic. Patterns run as machine code at once, where a loop has to warm up.
const LETTER = '\\wÀ-ÿΒ-ωА-ӹ';
const STRIDES = [64, 8, 1].map((words) => ({
  words,
  pattern: new RegExp(`(?:[^${LETTER}]*[${LETTER}]+(?![${LETTER}])){${words}}`, 'y'),
}));

/** Undefined for any other text, which Ghost's own package has to count. */
export function countPlainly(html: string): { words: number; images: number } | undefined {
  const text = html.replace(TAG, ' ');
  if (NOT_PLAIN.test(text)) return undefined;
  let words = 0;
  let at = 0;
  for (const { words: stride, pattern } of STRIDES) {
    for (pattern.lastIndex = at; pattern.test(text); at = pattern.lastIndex) words += stride;
  }
  return words > 0 ? { words, images: html.match(/<img[^>]/g)?.length ?? 0 } : undefined;
}

export function minutesFor(words: number, images: number): number {
  let seconds = words / (WORDS_A_MINUTE / 60);
  for (let image = 0; image < images; image++) {
    seconds += Math.max(FIRST_IMAGE_SECONDS - image, LEAST_IMAGE_SECONDS);
  }
  return Math.round(seconds / 60);
}
