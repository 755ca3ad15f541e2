import { type Span, UNITS } from './span';

type Relative = (span: Span) => string;

export function words(list: string): string[] {
  return list.split(' ');
}

/**
 * Relative times from two frames, such as `% ago` and `in %`, and what goes in them for one of
 * each unit. `several` is a like list from minutes on, with `#` for the count, or else Intl's.
 */
export function phrases(
  past: string,
  future: string,
  one: string,
  several: string | Relative,
): Relative {
  const singular = one.split('|');
  const plural = typeof several === 'string' ? several.split('|') : [];
  return (span) => {
    if (span.count > 1 && typeof several !== 'string') return several(span);
    const index = UNITS.indexOf(span.unit);
    const amount = (span.count > 1 ? plural[index - 1] : singular[index]) ?? '';
    return (span.isFuture ? future : past).replace('%', amount.replace('#', String(span.count)));
  };
}
