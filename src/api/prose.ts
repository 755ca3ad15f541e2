/** Ghost's own readers of post HTML, kept from the markup that stalls or crashes them. */
import { lazyPackage } from '../cache/once';
import { countPlainly, minutesFor } from './reading-time';

const plainTexts = lazyPackage<{ excerpt(html: string): string }>('@tryghost/html-to-plaintext');
const readingTimes = lazyPackage<typeof import('@tryghost/helpers')>('@tryghost/helpers');

const WORDS = String.raw`(?:[^<>&\s\0\u200b]| |</?(?:strong|em)>)+`;
const PLAIN_PARAGRAPHS = new RegExp(`^(?:<p>${WORDS}</p>)+$`);
const LONGEST_MATCHED = 100_000;

export function plainTextOf(html: string): string {
  const quickly = html.length <= LONGEST_MATCHED && textOfParagraphs(html);
  if (quickly) return quickly;
  const convert = plainTexts().excerpt;
  return unlessTooDeep(() => convert(html)) ?? convert(html.replace(/<[^<>]*>/g, ' '));
}

/** Many free previews are plain paragraphs, and the converter takes a tenth of start-up to load. */
export function textOfParagraphs(html: string): string | undefined {
  if (!PLAIN_PARAGRAPHS.test(html)) return undefined;
  const text = html.replaceAll('</p><p>', '\n\n').replace(/<.*?>/g, '');
  const hasLooseSpace = /^\s|\s$|\s[ ]|[ ]\s|\n{3}/.test(text);
  return hasLooseSpace ? undefined : text;
}

export function readingMinutesOf(html: string, extraImages: number): number {
  const counts = countPlainly(html);
  if (counts) return minutesFor(counts.words, counts.images + extraImages);
  return readingTimes().utils.readingMinutes(withoutOpenEnds(html), extraImages);
}

/** Undefined when elements nest, or are left open, so deeply that a walk overflows the stack. */
export function unlessTooDeep<Result>(walk: () => Result): Result | undefined {
  try {
    return walk();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Blanks each `<` that no `>` closes: from every one, the word count would read to the end. */
function withoutOpenEnds(html: string): string {
  const pieces: string[] = [];
  let end = html.length;
  // Whether a `>` outside quotes lies ahead: from here, and from after the next quote of each kind.
  let [closes, afterDouble, afterSingle] = [false, false, false];
  for (let at = end - 1; at >= 0; at--) {
    const character = html[at];
    if (character === '>') closes = true;
    else if (character === '"') [closes, afterDouble] = [afterDouble, closes];
    else if (character === "'") [closes, afterSingle] = [afterSingle, closes];
    else if (character === '<' && !closes) {
      pieces.push(html.slice(at + 1, end));
      end = at;
    }
  }
  return [html.slice(0, end), ...pieces.reverse()].join(' ');
}
