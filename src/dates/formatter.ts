import { memoize } from '../cache/memoize';
import { calendarDate, MINUTE } from './calendar';
import { findLocale } from './locale';
import { parseDate } from './parse';
import { compilePattern } from './pattern';
import { spanBetween } from './span';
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

  return {
    iso(ms, zone) {
      if (!(ms > 0 && ms < YEAR_9999)) return this.format(ms, ISO_PATTERN, { locale: 'en', zone });
      const offset = zoneNamed(zone).offsetAt(ms);
      const wall = new Date(ms + Math.round(offset * MINUTE)).toISOString();
      return wall.slice(0, -1) + offsetText(offset);
    },
    format(ms, pattern, options) {
      const zone = zoneNamed(options.zone);
      const date = Math.abs(ms) <= FARTHEST_MS ? calendarDate(Math.trunc(ms), zone) : undefined;
      if (!date || Number.isNaN(date.year)) return INVALID;
      const { locale, compile } = localeNamed(options.locale);
      if (pattern.length > LONGEST_KEPT_PATTERN) return compilePattern(pattern, locale)(date);
      return compile(pattern || `YYYY-MM-DDTHH:mm:ss${date.offset ? 'Z' : '[Z]'}`)(date);
    },
    fromNow(ms, now, locale) {
      if (!(Math.abs(ms) <= FARTHEST_MS)) return INVALID;
      const { relative, respell } = localeNamed(locale).locale;
      const text = relative(spanBetween(ms, now));
      return respell?.(text) ?? text;
    },
    parse: parseDate,
  };
}
