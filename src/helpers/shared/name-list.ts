import { type Fields, recordsOf } from '../../util/values';
import { type Call, integerOf } from '../runtime/helper';
import { attribute, escape, type Safe, safe, unwrapped } from './markup';
import { visibilityTest } from './resources';

/** The shared body of `{{tags}}` and `{{authors}}`. */
export function nameList(
  call: Call,
  items: unknown,
  pathOf: (item: Fields) => string,
  textOf: (option: unknown) => unknown = unwrapped,
): Safe {
  const { from, to, limit, autolink, separator, prefix, suffix } = call.hash;
  const start = from ? integerOf(from) - 1 : 0;
  const names = recordsOf(items)
    .filter(visibilityTest(call.text('visibility')))
    .slice(start, integerOf(to) || start + integerOf(limit) || undefined)
    .map((item) => {
      const name = escape(item.name);
      if (autolink === 'false') return name;
      return `<a href="${attribute(call.page.site.url.to(pathOf(item)))}">${name}</a>`;
    })
    .join(textOf(separator)?.toString() ?? ', ');
  return safe(names && [textOf(prefix), names, textOf(suffix)].join(''));
}

export function plainTextOnly(option: unknown): string | undefined {
  return typeof option === 'string' ? option : undefined;
}
