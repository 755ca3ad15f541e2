import { PlanchetteError } from '../../diagnostics/diagnostic';
import { parseTemplate } from '../../themes/syntax';
import type { TextTag } from './tags';

interface OpenBlock {
  /** The tag that closes it. Empty where its own tag was left out. */
  readonly closing: string;
  readonly name: string;
  takesElse: boolean;
}

export function opensBlock({ mark }: TextTag): boolean {
  return mark.startsWith('#');
}

/** The opening tags of the blocks around a tag, the innermost last. */
export function blocksAround(tags: readonly TextTag[], target: TextTag): TextTag[] {
  const open: TextTag[] = [];
  for (const tag of tags.slice(0, tags.indexOf(target))) {
    if (opensBlock(tag)) open.push(tag);
    if (tag.mark !== '/') continue;
    const index = open.findLastIndex((each) => nameOf(each) === nameOf(tag));
    if (index >= 0) open.length = index;
  }
  return open;
}

/**
 * The template with `insertion` where the target's arguments are read, made to parse: what is
 * unfinished is left out, and blocks are closed.
 */
function mend(
  text: string,
  tags: readonly TextTag[],
  { target, insertion }: Insertion,
  isValid: (tag: TextTag) => boolean,
): string {
  const open: OpenBlock[] = [];
  const closeFrom = (index: number): string =>
    open.splice(index).reduceRight((all, { closing }) => all + closing, '');
  let result = '';
  let offset = 0;
  for (const tag of tags) {
    result += plain(text.slice(offset, tag.start));
    offset = tag.end;
    const written = tag.isClosed && isValid(tag) ? text.slice(tag.start, tag.end) : '';
    const block = open.at(-1);
    const isElse = tag.mark === 'else' && !!block?.takesElse;
    if (tag === target) result += (isElse ? '{{else if true}}' : '') + insertion;

    if (opensBlock(tag)) {
      const name = nameOf(tag);
      const spelt = tag.tokens[0]?.type === 'quoted' ? `"${name}"` : name;
      const takesElse = !!written && tag.mark === '#';
      open.push({ name, closing: written && `{{/${spelt}}}`, takesElse });
      result += written;
    } else if (tag.mark === '/') {
      const index = open.findLastIndex(({ name }) => name === nameOf(tag));
      if (index >= 0) result += closeFrom(index);
    } else if (isElse) {
      block.takesElse = !written || tag.tokens.length > 0;
      result += written || '{{else if true}}';
    } else if (tag.mark !== 'else') {
      result += written;
    }
  }
  return result + plain(text.slice(offset)) + closeFrom(0);
}

export interface Insertion {
  readonly target: TextTag;
  readonly insertion: string;
}

/** Texts to try in turn, until one parses. Only the last looks into every tag, which is slow. */
export function* mendedTexts(
  text: string,
  tags: readonly TextTag[],
  where: Insertion,
): Generator<string> {
  yield mend(text, tags, where, (tag) => tag !== where.target || parsesAlone(text, tag));
  yield mend(text, tags, where, (tag) => parsesAlone(text, tag));
}

/** Text between tags, which must not join with the tags that it now meets. */
function plain(text: string): string {
  return text
    .replaceAll('\0', '')
    .replace(/[{\\]$/, '$& ')
    .replace(/^[{}]/, ' $&');
}

function nameOf({ tokens }: TextTag): string {
  return tokens[0]?.text ?? '';
}

function parsesAlone(text: string, tag: TextTag): boolean {
  if (tag.mark === '/') return true;
  const written = text.slice(tag.start, tag.end);
  const closed = opensBlock(tag) ? `${written}{{/"${nameOf(tag)}"}}` : written;
  try {
    // The closing tag may be spelt in any way that gives the same name.
    parseTemplate(tag.mark === 'else' ? `{{#if a}}${written}{{/if}}` : closed, '');
    return true;
  } catch (error) {
    if (error instanceof PlanchetteError) return false;
    throw error;
  }
}
