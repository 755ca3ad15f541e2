import { memoize } from '../cache/memoize';
import { type CalendarDate, calendarDate, MINUTE } from './calendar';
import { findLocale } from './locale';
import { parseDate } from './parse';
import { compilePattern } from './pattern';
import { spanBetween } from './span';
import { pad } from './tokens';
import { findZone } from './zone';
import { formatOffset } from './zone-names';

export interface DateFormatter {
  /** An unknown locale is English, and an unknown zone is UTC. */
  format(ms: number, pattern: string, options: { locale: string; zone: string }): string;
  /** As the API writes it: `2024-03-01T09:30:00.000+01:00`. */
  iso(ms: number, zone: string): string;
  /** Such as "3 days ago". */
  fromNow(ms: number, now: number, locale: string): string;
  /**
   * `undefined` where Ghost sees no date, and prints the present; `NaN` where it prints
   * "Invalid date". Text without an offset is in UTC, whatever the zone.
   */
  parse(value: unknown, zone?: string): number | undefined;
}

const INVALID = 'Invalid date';
const ISO_PATTERN = 'YYYY-MM-DDTHH:mm:ss.SSSZ';
const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => pad(value, 2));
const YEAR_9999 = Date.UTC(9999, 0);
const FARTHEST_MS = 8.64e15;
// A theme can take any of these from content, so each cache has a size.
const MOST_LOCALES = 64;
const MOST_ZONES = 32;
const MOST_PATTERNS = 128;
const LONGEST_KEPT_PATTERN = 200;

export function createDateFormatter(): DateFormatter {
  const zoneNamed = memoize(MOST_ZONES, findZone);
  const localeNamed = memoize(MOST_LOCALES, (name: string) => {
    const locale = findLocale(name);
    const compile = memoize(MOST_PATTERNS, (pattern: string) => compilePattern(pattern, locale));
    return { locale, compile };
  });

  const offsetText = memoize(MOST_ZONES, (offset: number) => formatOffset(offset, ':'));

  // A date is often printed twice in a row: for machines, and for readers.
  let parsed: { readonly value: unknown; readonly ms: number | undefined } | undefined;
  let shown: CalendarDate | undefined;

  return {
    iso(ms, zone) {
      if (!(ms > 0 && ms < YEAR_9999)) return this.format(ms, ISO_PATTERN, { locale: 'en', zone });
      const date = calendarDate(ms, zoneNamed(zone));
      return isoText(date) + offsetText(date.offset);
    },
    format(ms, pattern, options) {
      if (!(Math.abs(ms) <= FARTHEST_MS)) return INVALID;
      const zone = zoneNamed(options.zone);
      if (shown?.ms !== ms || shown.zone !== zone) shown = calendarDate(Math.trunc(ms), zone);
      if (!(Math.abs(shown.ms + shown.offset * MINUTE) <= FARTHEST_MS)) return INVALID;
      const { locale, compile } = localeNamed(options.locale);
      if (pattern.length > LONGEST_KEPT_PATTERN) return compilePattern(pattern, locale)(shown);
      return compile(pattern || `YYYY-MM-DDTHH:mm:ss${shown.offset ? 'Z' : '[Z]'}`)(shown);
    },
    fromNow(ms, now, locale) {
      if (!(Math.abs(ms) <= FARTHEST_MS)) return INVALID;
      const { relative, respell } = localeNamed(locale).locale;
      const text = relative(spanBetween(ms, now));
      return respell?.(text) ?? text;
    },
    parse(value) {
      if (typeof value !== 'string') return parseDate(value);
      if (parsed?.value !== value) parsed = { value, ms: parseDate(value) };
      return parsed.ms;
    },
  };
}

function isoText({ year, month, day, hour, minute, second, millisecond }: CalendarDate): string {
  const fraction = millisecond === 0 ? '000' : pad(millisecond, 3);
  return `${year}-${TWO_DIGITS[month + 1]}-${TWO_DIGITS[day]}T${TWO_DIGITS[hour]}:${TWO_DIGITS[minute]}:${TWO_DIGITS[second]}.${fraction}`;
}
