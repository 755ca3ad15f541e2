/** How Liquid tags, Hugo's shortcodes and the code around them are written. */
export const TAG =
  /\{\{[<%]\s*(?<slash>\/\s*)?(?<shortcode>[\w-]+)(?![\w-])(?<options>(?:(?!\{\{[<%])[^])*?)[>%]\}\}|\{%-?\s*(?<end>end)?(?<liquid>[\w-]*\w)(?!\w|-+\w)(?<parameters>(?:(?!\{%)[^])*?)%\}/;
const FENCE = /^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?(?<fence>`{3,}(?=[^`\n]*$)|~{3,})/;
const CODE_SPAN = /(?<![`\\])(?<ticks>`+)[^`\n].{0,1000}?(?<!`)\k<ticks>(?!`)/;
const VARIABLE = /(?<variable>\{\{ *(?:site|page)\.)/;
export const TOKEN = [FENCE, CODE_SPAN, TAG, VARIABLE].map(({ source }) => source).join('|');
export const RAW_TAG = /\{%-?\s*(?:end)?raw\s*-?%\}/g;
const RAW_LINE = new RegExp(`^[ \\t]*${RAW_TAG.source}[ \\t]*\\n`, 'gm');

export interface TemplateTag {
  readonly name: string;
  readonly closes: boolean;
  readonly options: string;
  readonly start: number;
  readonly end: number;
}

export function tagOf(match: RegExpExecArray): TemplateTag {
  const { slash, shortcode, options, end, liquid, parameters } = match.groups ?? {};
  return {
    name: (shortcode ?? liquid ?? '').toLowerCase(),
    closes: (slash ?? end) !== undefined,
    options: options ?? parameters ?? '',
    start: match.index,
    end: match.index + match[0].length,
  };
}

export function languageIn(options: string): string | undefined {
  const named = /\blang(?:uage)?[=:]["']?([\w#+-]+)/.exec(options);
  return (named ?? /^\s*["']?(\w[\w#+-]*)["']?(?:\s|$)/.exec(options))?.[1];
}

export function fenceEnd(source: string, fence: string, from: number): number {
  const closing = new RegExp(`\\n[ \\t>]*${fence.charAt(0)}{${fence.length},}[ \\t]*$`, 'gm');
  closing.lastIndex = from;
  return closing.test(source) ? closing.lastIndex : source.length;
}

export function withoutRawTags(code: string): string {
  return code.replace(RAW_LINE, '').replace(RAW_TAG, '');
}
