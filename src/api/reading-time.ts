/** A quick path to Ghost's reading time, for well-formed HTML in an alphabet that it counts. */
import { codeUnitsOf } from '../cache/code-units';

const WORDS_A_MINUTE = 275;
const [FIRST_IMAGE_SECONDS, LEAST_IMAGE_SECONDS] = [12, 3];

const [OPEN, CLOSE, DOUBLE_QUOTE, SINGLE_QUOTE, SMALL_I] = [0x3c, 0x3e, 0x22, 0x27, 0x69];
const [LETTER, TAG, UNSPACED] = [1, 2, 3];

/** By character. Letters are Latin, Greek and Cyrillic; unspaced scripts Ghost counts otherwise. */
const KINDS = new Uint8Array(2 ** 16).fill(UNSPACED, 0x3040).fill(TAG, OPEN, OPEN + 1);
for (const range of ['09', 'AZ', '__', 'az', 'Àÿ', 'Βω', 'Аӹ']) {
  KINDS.fill(LETTER, range.charCodeAt(0), range.charCodeAt(1) + 1);
}

/** Undefined for any other text, which Ghost's own package has to count. */
export function countPlainly(html: string): { words: number; images: number } | undefined {
  const { units } = codeUnitsOf(html);
  const kinds = KINDS;
  // The loops then need not look out for the end.
  units[html.length] = OPEN;
  let words = 0;
  let images = 0;
  for (let at = 0; ; at++) {
    let previous = 0;
    // Four characters at a time are three times as fast.
    for (; ; at += 4) {
      const a = kinds[units[at] as number] as number;
      const b = kinds[units[at + 1] as number] as number;
      const c = kinds[units[at + 2] as number] as number;
      const d = kinds[units[at + 3] as number] as number;
      if ((a | b | c | d) > 1) break;
      words += (a & ~previous) + (b & ~a) + (c & ~b) + (d & ~c);
      previous = d;
    }
    for (let kind; (kind = kinds[units[at] as number] as number) !== TAG; at++) {
      if (kind === UNSPACED) return undefined;
      words += kind & ~previous;
      previous = kind;
    }
    if (at === html.length) return words > 0 ? { words, images } : undefined;

    const end = tagEnd(units, at);
    if (end <= at + 1) return undefined;
    if (end > at + 4 && units[at + 1] === SMALL_I && html.startsWith('img', at + 1)) images++;
    at = end;
  }
}

/** Where the `>` is; -1 if another `<` comes first. */
function tagEnd(units: Uint16Array, start: number): number {
  let quote = 0;
  for (let at = start + 1; ; at++) {
    const code = units[at] as number;
    if (code > CLOSE) continue;
    if (code === OPEN) return -1;
    if (quote) quote = code === quote ? 0 : quote;
    else if (code === CLOSE) return at;
    else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) quote = code;
  }
}

export function minutesFor(words: number, images: number): number {
  let seconds = words / (WORDS_A_MINUTE / 60);
  for (let image = 0; image < images; image++) {
    seconds += Math.max(FIRST_IMAGE_SECONDS - image, LEAST_IMAGE_SECONDS);
  }
  return Math.round(seconds / 60);
}
