/** A quick path to Ghost's reading time, for well-formed HTML in an alphabet that it counts. */

const WORDS_A_MINUTE = 275;
const [FIRST_IMAGE_SECONDS, LEAST_IMAGE_SECONDS] = [12, 3];

const [OPEN, CLOSE, DOUBLE_QUOTE, SINGLE_QUOTE] = [0x3c, 0x3e, 0x22, 0x27];
/** From here on are the scripts that Ghost counts by character. */
const FIRST_UNSPACED = 0x3040;

/** 1 for each letter: Latin, Greek and Cyrillic. */
const LETTERS = new Uint8Array(FIRST_UNSPACED);
for (const range of ['09', 'AZ', '__', 'az', 'Àÿ', 'Βω', 'Аӹ']) {
  LETTERS.fill(1, range.charCodeAt(0), range.charCodeAt(1) + 1);
}

/** Undefined for any other text, which Ghost's own package has to count. */
export function countPlainly(html: string): { words: number; images: number } | undefined {
  let words = 0;
  let images = 0;
  let previous = 0;
  for (let at = 0; at < html.length; at++) {
    const code = html.charCodeAt(at);
    if (code >= FIRST_UNSPACED) return undefined;
    const letter = LETTERS[code] as number;
    words += letter & ~previous;
    previous = letter;
    if (code !== OPEN) continue;
    const end = tagEnd(html, at);
    if (end <= at + 1) return undefined;
    if (end > at + 4 && html.startsWith('img', at + 1)) images++;
    at = end;
  }
  return words > 0 ? { words, images } : undefined;
}

/** Where the `>` is; -1 if another `<` or the end comes first. */
function tagEnd(html: string, start: number): number {
  let quote = 0;
  for (let at = start + 1; at < html.length; at++) {
    const code = html.charCodeAt(at);
    if (code === OPEN) break;
    if (quote) quote = code === quote ? 0 : quote;
    else if (code === CLOSE) return at;
    else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) quote = code;
  }
  return -1;
}

export function minutesFor(words: number, images: number): number {
  let seconds = words / (WORDS_A_MINUTE / 60);
  for (let image = 0; image < images; image++) {
    seconds += Math.max(FIRST_IMAGE_SECONDS - image, LEAST_IMAGE_SECONDS);
  }
  return Math.round(seconds / 60);
}
