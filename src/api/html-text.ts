/** Wraps Ghost's libraries for post HTML, which hang or crash on some markup. */
import { lazyPackage } from '../util/lazy-package';

const plainTexts = lazyPackage<{ excerpt(html: string): string }>('@tryghost/html-to-plaintext');
const readingTimes = lazyPackage<typeof import('@tryghost/helpers')>('@tryghost/helpers');

export function plainTextOf(html: string): string {
  const convert = plainTexts().excerpt;
  return unlessTooDeep(() => convert(html)) ?? convert(html.replace(/<[^<>]*>/g, ' '));
}

export function readingMinutesOf(html: string, extraImages: number): number {
  return readingTimes().utils.readingMinutes(withoutUnclosedTags(html), extraImages);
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
function withoutUnclosedTags(html: string): string {
  const pieces: string[] = [];
  let end = html.length;
  // Whether a `>` outside quotes lies ahead: from here, and from after the next quote of each kind.
  let [closes, afterDouble, afterSingle] = [false, false, false];
  for (const at of positionsOf(/[<>"']/g, html).reverse()) {
    const character = html[at];
    if (character === '>') closes = true;
    else if (character === '"') [closes, afterDouble] = [afterDouble, closes];
    else if (character === "'") [closes, afterSingle] = [afterSingle, closes];
    else if (!closes) {
      pieces.push(html.slice(at + 1, end));
      end = at;
    }
  }
  return [html.slice(0, end), ...pieces.reverse()].join(' ');
}

function positionsOf(character: RegExp, text: string): number[] {
  const positions: number[] = [];
  while (character.test(text)) positions.push(character.lastIndex - 1);
  return positions;
}
