import { lazyPackage } from '../util/lazy-package';
import type { RenderResult } from '../render/response';

const cheerio = lazyPackage<typeof import('cheerio/slim')>('cheerio/slim');

/** What a page is, without its text. Classes are sorted, since their order means nothing. */
export interface PageSummary {
  readonly status: number;
  readonly contexts: string[];
  readonly template: string | null;
  /** Those of the real `<body>`, whichever helper or block gave them. */
  readonly bodyClasses: string[];
  /** Each different class list, as text, of the elements that have `{{post_class}}`. */
  readonly postClasses: string[];
  /** The same, for each selector that was asked for. */
  readonly selected?: Record<string, string[]>;
}

export interface SummaryOptions {
  /** CSS selectors of other elements whose classes matter. */
  readonly select?: readonly string[];
}

/** Plain data, for `toMatchSnapshot` or `deepEqual`. */
export function summarize(result: RenderResult, { select = [] }: SummaryOptions = {}): PageSummary {
  const { status, contexts, template, headers, body } = asRenderResult(result);
  const $ = cheerio().load(/html/.test(headers['content-type'] ?? '') ? body.toString() : '');
  const classLists = (selector: string): string[] => {
    const elements = $.root().find(selector).toArray();
    return sortedSet(elements.map(({ attribs }) => classesIn(attribs.class).join(' ')));
  };
  return {
    ...{ status, contexts: [...contexts], template },
    bodyClasses: classesIn($('body').attr('class')),
    // `{{post_class}}` always gives "post".
    postClasses: classLists('.post:not(body)'),
    ...(select.length > 0 && {
      selected: Object.fromEntries(select.map((each) => [each, classLists(each)])),
    }),
  };
}

export function classesIn(text = ''): string[] {
  return sortedSet(text.split(/[ \t\n\f\r]+/).filter(Boolean));
}

export function sortedSet<Item extends string>(items: Iterable<Item>): Item[] {
  return [...new Set(items)].sort();
}

export function asRenderResult(value: unknown): RenderResult {
  const result = Object(value) as Partial<RenderResult> & { then?: unknown };
  if (Array.isArray(result.contexts) && result.headers && result.body !== undefined) {
    return result as RenderResult;
  }
  const advice = result.then ? 'This is a promise: await it.' : 'Pass the whole result.';
  throw new TypeError(`Expected what site.render() gives. ${advice}`);
}
