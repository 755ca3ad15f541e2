import { type Fields, recordsOf } from '../../files/values';
import type { Call } from './helper';
import { attribute, escape, type Safe, safe, unwrapped } from './markup';
import { visibilityTest } from './resources';

/** The shared body of `{{tags}}` and `{{authors}}`. */
export function nameList(
  call: Call,
  items: unknown,
  pathOf: (item: Fields) => string,
  textOf: (option: unknown) => unknown = unwrapped,
): Safe {
  const option = (name: string): string | undefined => textOf(call.hash[name])?.toString();
  const start = call.hash.from ? call.integer('from') - 1 : 0;
  const end = call.integer('to') || start + call.integer('limit') || undefined;
  const { url } = call.page.site;
  const names = recordsOf(items)
    .filter(visibilityTest(call.text('visibility')))
    .slice(start, end)
    .map((item) =>
      call.hash.autolink === 'false'
        ? escape(item.name)
        : `<a href="${attribute(url.to(pathOf(item)))}">${escape(item.name)}</a>`,
    )
    .join(option('separator') ?? ', ');
  return safe(names && (option('prefix') ?? '') + names + (option('suffix') ?? ''));
}

export function plainTextOnly(option: unknown): string | undefined {
  return typeof option === 'string' ? option : undefined;
}
