import { type Fields, recordsOf } from '../../files/values';
import { type Call, integerOf } from './helper';
import { attribute, escape, type Safe, safe, unwrapped } from './markup';
import type { Services } from './page';
import { visibilityTest } from './resources';

/** The shared body of `{{tags}}` and `{{authors}}`. */
export function nameList(
  call: Call,
  items: unknown,
  linkTo: (item: Fields, site: Services) => string,
  textOf: (option: unknown) => unknown = unwrapped,
): Safe {
  const { from, to, limit, autolink, separator, prefix, suffix } = call.hash;
  const isShown = visibilityTest(call.text('visibility'));
  let shown = recordsOf(items).filter(isShown);
  if (from !== undefined || to !== undefined || limit !== undefined) {
    const start = from ? integerOf(from) - 1 : 0;
    shown = shown.slice(start, integerOf(to) || start + integerOf(limit) || undefined);
  }
  const { memos } = call.page.site;
  const between = separator === undefined ? ', ' : (textOf(separator)?.toString() ?? ', ');
  let names = '';
  for (let at = 0; at < shown.length; at++) {
    const item = shown[at] as Fields;
    if (at > 0) names += between;
    names += autolink === 'false' ? escape(item.name) : memos.ofFrozen(linkTo, item);
  }
  if (!names || (prefix === undefined && suffix === undefined)) return safe(names);
  return safe((textOf(prefix)?.toString() ?? '') + names + (textOf(suffix)?.toString() ?? ''));
}

export function nameLink({ name }: Fields, path: string, { url }: Services): string {
  return `<a href="${attribute(url.to(path))}">${escape(name)}</a>`;
}

export function plainTextOnly(option: unknown): string | undefined {
  return typeof option === 'string' ? option : undefined;
}
