/** A quick path to Ghost's reading time, for well-formed HTML in an alphabet that it counts. */

const WORDS_A_MINUTE = 275;
const [FIRST_IMAGE_SECONDS, LEAST_IMAGE_SECONDS] = [12, 3];

const [OPEN, CLOSE, DOUBLE_QUOTE, SINGLE_QUOTE] = [0x3c, 0x3e, 0x22, 0x27];
const [LETTER, TAG, UNSPACED] = [1, 2, 3];

/** By character. Letters are Latin, Greek and Cyrillic; unspaced scripts Ghost counts otherwise. */
const KINDS = new Uint8Array(2 ** 16).fill(UNSPACED, 0x3040).fill(TAG, OPEN, OPEN + 1);
for (const range of ['09', 'AZ', '__', 'az', 'Àÿ', 'Βω', 'Аӹ']) {
  KINDS.fill(LETTER, range.charCodeAt(0), range.charCodeAt(1) + 1);
}

/** Undefined for any other text, which Ghost's own package has to count. */
export function countPlainly(html: string): { words: number; images: number } | undefined {
  const { length } = html;
  const kinds = KINDS;
  let words = 0;
  let images = 0;
  for (let at = 0; at < length; at++) {
    let kind = 0;
    for (let previous = 0; at < length; at++, previous = kind) {
      kind = kinds[html.charCodeAt(at)] as number;
      if (kind > 1) break;
      words = (words + (kind & ~previous)) | 0;
    }
    if (kind === UNSPACED) return undefined;
    if (kind !== TAG) break;

    const start = at;
    let quote = 0;
    for (at++; ; at++) {
      const code = at < length ? html.charCodeAt(at) : OPEN;
      if (code > CLOSE) continue;
      if (code === OPEN) return undefined;
      if (quote) quote = code === quote ? 0 : quote;
      else if (code === CLOSE) break;
      else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) quote = code;
    }
    if (at === start + 1) return undefined;
    if (at > start + 4 && html.startsWith('img', start + 1)) images++;
  }
  return words > 0 ? { words, images } : undefined;
}

export function minutesFor(words: number, images: number): number {
  let seconds = words / (WORDS_A_MINUTE / 60);
  for (let image = 0; image < images; image++) {
    seconds += Math.max(FIRST_IMAGE_SECONDS - image, LEAST_IMAGE_SECONDS);
  }
  return Math.round(seconds / 60);
}
