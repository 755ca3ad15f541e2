import { type Fields, recordsOf } from '../../util/values';
import { type Call, integerOf } from '../runtime/helper';
import { attribute, escape, type Safe, safe, unwrapped } from './markup';
import { visibilityTest } from './resources';
import type { Parameter } from '../runtime/declaration';
import { BOOLEANS, RANGE_OPTIONS } from './options';

export const NAME_LIST_OPTIONS: Readonly<Record<string, Parameter>> = {
  separator: { summary: 'The text between names.', default: ', ' },
  prefix: { summary: 'The text before the list, unless it is empty.' },
  suffix: { summary: 'The text after the list, unless it is empty.' },
  ...RANGE_OPTIONS,
  autolink: { summary: 'Whether to link each name.', default: 'true', values: BOOLEANS },
  visibility: {
    summary: 'Which to show.',
    default: 'public',
    values: ['public', 'internal', 'all'],
    isList: true,
  },
};

export const NAME_LIST_TRAPS: readonly string[] = [
  '`autolink=false` has no effect without quotes. Write `autolink="false"`.',
  '`from="0"` prints only the last name.',
];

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
