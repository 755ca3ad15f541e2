import { placeAtOffset } from '../../diagnostics/place';
import type { Template } from '../../themes/template';
import type { RuleProblem } from '../rule';
import type { Tag } from '../tags';
import type { ThemeMap } from '../theme-map';

/** A tag as Ghost's validator sees it, which is as text: in a comment or escaped, it still counts. */
export interface WrittenTag {
  /** `#if`, `#`, or nothing. */
  readonly opener: string;
  readonly path: string;
  /** What follows the path. */
  readonly rest: string;
  /** Such as `{{#if image}}`, on one line. */
  readonly text: string;
}

export interface WrittenProblem {
  readonly problem: RuleProblem;
  /** Undefined for text that Handlebars does not run. */
  readonly tag: Tag | undefined;
}

type Judge = (written: WrittenTag, file: Template) => RuleProblem | undefined;

const BRACES = /\{{2,3}([^{}]*)\}\}/g;
const PARTS = /^(#if(?= )|#|) ?(\S*) ?(.*)$/;

/** Asks `judge` about everything in double braces, in every template. */
export function judgeWrittenTags(map: ThemeMap, judge: Judge): WrittenProblem[] {
  const found: WrittenProblem[] = [];
  for (const [file, tags] of map.tags) {
    for (const [written, index] of file.derived(writtenTagsOf)) {
      const problem = judge(written, file);
      if (!problem) continue;
      const place = placeAtOffset(file.file, file.source, index);
      const tag = tags.find(
        ({ node: { loc } }) =>
          loc.start.line === place.line && loc.start.column + 1 === place.column,
      );
      found.push({ problem: { ...problem, ...place }, tag });
    }
  }
  return found;
}

/** The fields of a post's one author, before Ghost allowed several. */
const AUTHOR_FIELDS = new Set(
  'id slug name email bio location website url twitter facebook profile_image cover_image meta_title meta_description'.split(
    ' ',
  ),
);

/** Whether the path is `author`, or one of its fields that the validator looks for. */
export function isSingleAuthor(path: string): boolean {
  return path === 'author' || (path.startsWith('author.') && AUTHOR_FIELDS.has(path.slice(7)));
}

function writtenTagsOf({ source }: Template): [tag: WrittenTag, offset: number][] {
  return [...source.matchAll(BRACES)].map(({ 1: inside = '', index }) => {
    const words = inside.trim().replace(/\s+/g, ' ');
    const [, opener = '', path = '', rest = ''] = PARTS.exec(words) ?? [];
    return [{ opener, path, rest, text: `{{${words}}}` }, index];
  });
}
