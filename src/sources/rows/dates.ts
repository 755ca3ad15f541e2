import { luxon } from '../../dates/luxon';

export type DateResult = { readonly time: number } | { readonly error: string };

const CLOCK =
  /[\sT,]+(?:at\s+)?(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([ap]\.?m\.?)?\s*(.*)$/i;
const OFFSET = /^(?:z|utc?|gmt)?\s*(?:([+-])(\d{1,2}):?(\d\d)?)?(?:\s+utc|\s*\(.*\))?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const ADVICE = 'write it as 2024-01-31 or 2024-01-31 09:30';
const LAST_TIME = Date.UTC(9999, 11, 31);

/** Reads a date however it is spelt, and never guesses. One with no offset is in `zone`. */
export function readDate(value: unknown, zone = 'UTC'): DateResult {
  const unknown = { error: `is not a date: ${ADVICE}` };
  if (typeof value === 'number') return fromNumber(value, zone) ?? unknown;
  if (typeof value !== 'string') {
    const time = isDate(value) ? value.getTime() : NaN;
    return Number.isNaN(time) ? unknown : { time };
  }
  const written = value.trim();
  if (/^\d+$/.test(written)) return fromNumber(Number(written), zone) ?? unknown;
  if (written.length > 100) return unknown;

  const clock = CLOCK.exec(written);
  const day = readDay(clock ? written.slice(0, clock.index) : written);
  if (day === 'ambiguous') {
    return { error: `is ambiguous, as the day or the month could come first: ${ADVICE}` };
  }
  if (day === 'short-year') return { error: `is ambiguous, as its year is short: ${ADVICE}` };
  const wall = day && wallTime(day, clock);
  if (wall === undefined) return unknown;

  const zoneText = clock?.[6];
  if (!zoneText) return { time: inZone(wall, zone) };
  const offset = OFFSET.exec(zoneText);
  if (!offset) {
    return { error: `is ambiguous, as "${zoneText}" is not an offset: write one such as -05:00` };
  }
  const minutes = Number(offset[2] ?? 0) * 60 + Number(offset[3] ?? 0);
  return { time: wall - (offset[1] === '-' ? -minutes : minutes) * 60_000 };
}

function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Milliseconds; or seconds, or 20240131, where milliseconds would mean the early 1970s. */
function fromNumber(value: number, zone: string): DateResult | undefined {
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(String(value));
  if (compact) return readDate(compact.slice(1).join('-'), zone);
  if (value !== 0 && Math.abs(value) < 1e8) return undefined;
  const time = Math.round(Math.abs(value) < 1e10 ? value * 1000 : value);
  return Math.abs(time) <= LAST_TIME ? { time } : undefined;
}

type Day = readonly [year: number, month: number, day: number];

function readDay(written: string): Day | 'ambiguous' | 'short-year' | undefined {
  const parts = written
    .replace(WEEKDAY, '')
    .replace(/(\d)(st|nd|rd|th)\b/i, '$1')
    .split(/[\s,./-]+/)
    .filter(Boolean);
  if (parts.length !== 3) return undefined;
  const values = parts.map((part) => (/^\d+$/.test(part) ? Number(part) : monthNumber(part)));
  if (values.some(Number.isNaN)) return undefined;
  const [first = 0, second = 0, third = 0] = values;
  const isYear = (index: number): boolean => /^\d{4}$/.test(parts[index] ?? '');
  const isName = (index: number): boolean => /^\D/.test(parts[index] ?? '');

  if (isYear(0)) return [first, second, third];
  if (!isYear(2)) return 'short-year';
  if (isName(0)) return [third, first, second];
  if (isName(1) || first > 12 || first === second) return [third, second, first];
  return second > 12 ? [third, first, second] : 'ambiguous';
}

function monthNumber(name: string): number {
  const start = name.toLowerCase();
  return (start.length >= 3 && MONTHS.findIndex((month) => month.startsWith(start)) + 1) || NaN;
}

/** The date and time as if they were UTC, or undefined for 30 February and 25:00. */
function wallTime([year, month, day]: Day, clock: RegExpExecArray | null): number | undefined {
  const [, hourText, minuteText, secondText, fraction, half] = clock ?? [];
  const [hour, minute, second] = [+(hourText ?? 0), +(minuteText ?? 0), +(secondText ?? 0)];
  if (hour > (half ? 12 : 23) || minute > 59 || second > 59 || year < 100) return undefined;
  const hours = half ? (hour % 12) + (/^p/i.test(half) ? 12 : 0) : hour;
  const milliseconds = Number((fraction ?? '').padEnd(3, '0').slice(0, 3));
  const date = new Date(Date.UTC(year, month - 1, day, hours, minute, second, milliseconds));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

function inZone(wall: number, zone: string): number {
  if (zone === 'UTC' || zone === 'Etc/UTC') return wall;
  const asUtc = luxon().DateTime.fromMillis(wall, { zone: 'utc' });
  return asUtc.setZone(zone, { keepLocalTime: true }).toMillis();
}
