import type { DateTime } from 'luxon';
import { ENGLISH } from './english';
import type { BaseLocale } from './locale';
import { luxon } from './luxon';

/** Where Ghost's name for a locale implies another script, or other digits, than Intl's does. */
const INTL_TAGS: ReadonlyMap<string, string> = new Map([
  ['ar', 'ar-u-nu-arab'],
  ['ar-kw', 'ar-MA'],
  ['bo', 'bo-u-nu-tibt'],
  ['gu', 'gu-u-nu-gujr'],
  ['hi', 'hi-u-nu-deva'],
  ['km', 'km-u-nu-khmr'],
  ['kn', 'kn-u-nu-knda'],
  ['ku', 'ckb'],
  ['ku-kmr', 'ku'],
  ['me', 'sr-Latn-ME'],
  ['pa-in', 'pa-u-nu-guru'],
  ['pt', 'pt-PT'],
  ['sd', 'sd-u-nu-latn'],
  ['sr', 'sr-Latn'],
  ['ta', 'ta-u-nu-tamldec'],
  ['uz', 'uz-Cyrl'],
]);

export const AFTER_DAY = /D[oD]?(?:\s|\[[^[\]]*\])+MMM/;

/** All that Intl knows of a locale, or nothing if this build of Node lacks it. */
export function intlLocale(name: string): BaseLocale | undefined {
  const tag = INTL_TAGS.get(name) ?? name;
  if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return undefined;
  const { DateTime, Info } = luxon();
  const locale = tag.replace(/-u-.*/, '');
  const options = { locale, outputCalendar: 'gregory', numberingSystem: 'latn' } as const;
  // A Sunday morning whose numbers all have one digit, so that padding shows.
  const sample = DateTime.utc(2023, 3, 5, 7, 8, 9, options);

  /** `beside` picks the grammatical form. Some languages have only a number there. */
  const monthNames = (month: 'long' | 'short', beside: Intl.DateTimeFormatOptions): string[] =>
    Array.from({ length: 12 }, (_, index) => {
      const day = sample.set({ month: index + 1 });
      const parts = day.toLocaleParts({ month, ...beside });
      const name = parts.find(({ type }) => type === 'month')?.value ?? '';
      return /\D/.test(name) ? name : day.toLocaleString({ month });
    });
  const weekdays = (weekday: 'long' | 'short' | 'narrow'): string[] =>
    Array.from({ length: 7 }, (_, days) => sample.plus({ days }).toLocaleString({ weekday }));
  // For Greek, Intl gives the genitive even of a month that stands alone.
  const months = monthNames('long', name === 'el' ? { year: 'numeric' } : {});
  const monthsInDate = monthNames('long', { day: 'numeric' });
  const weekdaysShort = weekdays('short');
  const hasCapitals = weekdaysShort.some((day) => day.toUpperCase() !== day.toLowerCase());
  const date = { year: 'numeric', month: 'long', day: 'numeric' } as const;
  const respell = digitsOf(tag);
  const relative = new Intl.RelativeTimeFormat(`${locale}-u-nu-latn`);
  const present = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(0, 'second');

  return {
    months,
    monthsShort: monthNames('short', {}).map((short, index) =>
      /\D/.test(short) ? short : (months[index] ?? '').slice(0, 3),
    ),
    weekdays: weekdays('long'),
    weekdaysShort,
    weekdaysMin: hasCapitals ? weekdaysShort.map((day) => day.slice(0, 2)) : weekdays('narrow'),
    inflected: [{ when: AFTER_DAY, months: monthsInDate }],
    formats: {
      LT: patternOf(sample, { timeStyle: 'short' }),
      L: patternOf(sample, { year: 'numeric', month: '2-digit', day: '2-digit' }),
      LL: patternOf(sample, date),
      LLLL: `${patternOf(sample, { ...date, weekday: 'long' })} LT`,
    },
    week: {
      firstDay: Info.getStartOfWeek({ locale }) % 7,
      january: Info.getMinimumDaysInFirstWeek({ locale }),
    },
    ordinal: (count) => `${count}.`,
    meridiem: ENGLISH.meridiem,
    relative: ({ count, unit, isFuture }) =>
      unit === 'second' ? present : relative.format(isFuture ? count : -count, unit),
    respell,
  };
}

/** The Moment pattern that gives what Intl gives for the sample. */
function patternOf(sample: DateTime, options: Intl.DateTimeFormatOptions): string {
  const parts = sample.toLocaleParts(options);
  const hour = parts.some(({ type }) => type === 'dayPeriod') ? 'h' : 'H';
  const numeric: Record<string, string> = { month: 'M', day: 'D', hour, minute: 'm' };
  const named: Record<string, string> = { month: 'MMMM', weekday: 'dddd', dayPeriod: 'A' };
  return parts
    .map(({ type, value }) => {
      if (type === 'year') return 'YYYY';
      const token = /^\d+$/.test(value) ? numeric[type]?.repeat(value.length) : named[type];
      const text = value.replace(/[\u200e\u200f]/g, '').replace(/\s/g, ' ');
      return token ?? (/^[\s.,:/-]*$/.test(text) ? text : `[${text}]`);
    })
    .join('');
}

function digitsOf(tag: string): BaseLocale['respell'] {
  const digits = [...new Intl.NumberFormat(tag, { useGrouping: false }).format(1234567890)];
  if (digits[0] === '1') return undefined;
  const comma = /\p{Script=Arabic}/u.test(digits[0] ?? '') ? '،' : ',';
  return (text) =>
    text.replace(/\d/g, (digit) => digits.at(Number(digit) - 1) ?? digit).replaceAll(',', comma);
}
