import { LRUCache } from 'lru-cache';
import type { Moment } from 'moment';
import { memoize } from '../cache/memoize';
import { lazyPackage } from '../util/lazy-package';
import { findLocale } from './locale';
import { findZone } from './zone';

/** An unknown locale is English, and an unknown zone is UTC. */
interface DateOptions {
  readonly locale: string;
  readonly zone: string;
}

export interface DateFormatter {
  format(ms: number, pattern: string, options: DateOptions): string;
  /** As the API writes it: `2024-03-01T09:30:00.000+01:00`. */
  iso(ms: number, zone: string): string;
  /** Such as "3 days ago". */
  fromNow(ms: number, now: number, options: DateOptions): string;
}

const moment = lazyPackage<typeof import('moment')>('moment');

const MINUTE = 60_000;
/** Prints nothing. Without it, Moment fails on patterns such as `__proto__` or a lone line break. */
const PATTERN_END = '\n[]';
// A theme can take either from content, so each cache has a size.
const MOST_LOCALES = 64;
const MOST_ZONES = 32;
const MOST_KEPT_CHARACTERS = 1_000_000;

export function createDateFormatter(): DateFormatter {
  const zoneNamed = memoize(MOST_ZONES, findZone);
  const localeNamed = memoize(MOST_LOCALES, findLocale);
  // The same dates are on many pages, and Moment takes several times as long as a look-up.
  const texts = new LRUCache<string, string>({
    maxSize: MOST_KEPT_CHARACTERS,
    sizeCalculation: (text, key) => text.length + key.length,
  });

  function momentAt(ms: number, options: DateOptions): Moment {
    const zone = zoneNamed(options.zone);
    const offset = zone.offsetAt(ms);
    const date = moment()
      .utc(Number.isNaN(offset) ? NaN : ms)
      // Moment reads a number under 16 as hours.
      .utcOffset(Math.abs(offset) < 16 ? offset / 60 : offset)
      // This loads the locale and keeps the global one, which requiring its file would not.
      .locale(localeNamed(options.locale));
    // What `z` and `zz` print.
    date.zoneAbbr = () => zone.nameAt(ms);
    date.zoneName = () => zone.longName ?? zone.nameAt(ms);
    return date;
  }

  function format(ms: number, pattern: string, options: DateOptions): string {
    const key = JSON.stringify([ms, pattern, options.locale, options.zone]);
    let text = texts.get(key);
    if (text === undefined) {
      text = momentAt(ms, options).format(pattern && pattern + PATTERN_END);
      texts.set(key, text);
    }
    return text;
  }

  return {
    format,
    iso: (ms, zone) => isoText(ms, zoneNamed(zone).offsetAt(ms)),
    fromNow: (ms, now, options) => momentAt(ms, options).from(momentAt(now, options)),
  };
}

/** `offset` is in minutes. Before time zones it has a fraction, which ISO cannot show. */
function isoText(ms: number, offset: number): string {
  const wallClock = new Date(ms + offset * MINUTE).toISOString().slice(0, -'Z'.length);
  const digits = (value: number): string => String(Math.trunc(Math.abs(value))).padStart(2, '0');
  return `${wallClock}${offset < 0 ? '-' : '+'}${digits(offset / 60)}:${digits(offset % 60)}`;
}
