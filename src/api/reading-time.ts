/** A quick path to Ghost's reading time, for well-formed HTML in an alphabet that it counts. */

const WORDS_A_MINUTE = 275;
const [FIRST_IMAGE_SECONDS, LEAST_IMAGE_SECONDS] = [12, 3];

const TAG = /<(?:"[^"]*"|'[^']*'|[^'">])+>/y;
const OPEN_BRACKET = 0x3c;
/** From here on come the scripts that Ghost counts by character. */
const FIRST_IDEOGRAPHIC = 0x3040;

/** By character code: Latin, digits and `_`, Greek, Cyrillic. */
const IS_IN_WORD = new Uint8Array(FIRST_IDEOGRAPHIC);
for (const range of ['az', 'AZ', '09', '__', 'Àÿ', 'Βω', 'Аӹ']) {
  IS_IN_WORD.fill(1, range.charCodeAt(0), range.charCodeAt(1) + 1);
}

/** Undefined for any other text, which Ghost's own package has to count. */
export function countPlainly(html: string): { words: number; images: number } | undefined {
  const tag = new RegExp(TAG);
  let [words, images, wasInWord] = [0, 0, 0];
  for (let at = 0; at < html.length; at++) {
    const code = html.charCodeAt(at);
    if (code >= FIRST_IDEOGRAPHIC) return undefined;
    const isInWord = IS_IN_WORD[code] as number;
    if (isInWord > wasInWord) words++;
    wasInWord = isInWord;
    if (code !== OPEN_BRACKET) continue;

    tag.lastIndex = at;
    if (!tag.test(html)) return undefined;
    const nextOpen = html.indexOf('<', at + 1);
    // Such as an image inside a comment, which Ghost counts too.
    if (nextOpen >= 0 && nextOpen < tag.lastIndex) return undefined;
    if (html.startsWith('<img', at) && html[at + 4] !== '>') images++;
    at = tag.lastIndex - 1;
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
