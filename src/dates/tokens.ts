import { type CalendarDate, dayOfWeek, dayOfYear, ISO_WEEK, weekOf } from './calendar';
import type { DateLocale } from './locale';
import { formatOffset } from './zone-names';

export type Token = (date: CalendarDate, locale: DateLocale) => string;
type Count = (date: CalendarDate, locale: DateLocale) => number;

export function pad(value: number, width: number): string {
  if (value < 0) return `-${pad(-value, width)}`;
  const digits = `${value}`;
  return digits.length < width ? digits.padStart(width, '0') : digits;
}

/** The letter repeated to each width, such as `M` and `MM`. */
function widths(letter: string, sizes: readonly number[], count: Count): [string, Token][] {
  return sizes.map((size) => [letter.repeat(size), (date, l) => pad(count(date, l), size)]);
}

/** Plain, padded, and as an ordinal: `M`, `MM` and `Mo`. */
function counter(name: string, padded: string | undefined, count: Count): [string, Token][] {
  const tokens: [string, Token][] = [
    [name, (date, l) => String(count(date, l))],
    [`${name}o`, (date, l) => l.ordinal(count(date, l), name)],
  ];
  if (padded) tokens.push([padded, (date, l) => pad(count(date, l), Math.max(2, name.length))]);
  return tokens;
}

function years(letter: string, year: Count): [string, Token][] {
  return [
    ...widths(letter, [2], (date, locale) => year(date, locale) % 100),
    ...widths(letter, [4, 5], year),
  ];
}

const eraYear: Count = ({ year }) => (year > 0 ? year : 1 - year);
const era: Token = ({ year }) => (year > 0 ? 'AD' : 'BC');

export const TOKENS: ReadonlyMap<string, Token> = new Map<string, Token>([
  ...years('Y', ({ year }) => year),
  ['Y', ({ year }) => (year > 9999 ? `+${year}` : pad(year, 4))],
  ['YYYYYY', ({ year }) => (year < 0 ? '' : '+') + pad(year, 6)],
  ...counter('y', undefined, eraYear),
  ...widths('y', [2, 3, 4], eraYear),
  ...['N', 'NN', 'NNN', 'NNNNN'].map((name): [string, Token] => [name, era]),
  ['NNNN', ({ year }) => (year > 0 ? 'Anno Domini' : 'Before Christ')],
  ...counter('Q', undefined, ({ month }) => Math.floor(month / 3) + 1),

  ...counter('M', 'MM', ({ month }) => month + 1),
  ['MMM', ({ month }, locale) => locale.monthsShort[month] ?? ''],
  ['MMMM', ({ month }, locale) => locale.months[month] ?? ''],

  ...counter('w', 'ww', (date, { week }) => weekOf(date, week).week),
  ...counter('W', 'WW', (date) => weekOf(date, ISO_WEEK).week),
  ...years('g', (date, { week }) => weekOf(date, week).year),
  ...years('G', (date) => weekOf(date, ISO_WEEK).year),

  ...counter('D', 'DD', ({ day }) => day),
  ...counter('DDD', 'DDDD', ({ dayNumber }) => dayOfYear(dayNumber)),
  ...counter('d', undefined, ({ weekday }) => weekday),
  ['dd', ({ weekday }, locale) => locale.weekdaysMin[weekday] ?? ''],
  ['ddd', ({ weekday }, locale) => locale.weekdaysShort[weekday] ?? ''],
  ['dddd', ({ weekday }, locale) => locale.weekdays[weekday] ?? ''],
  ['e', (date, { week }) => String(dayOfWeek(date, week))],
  ['E', ({ weekday }) => String(weekday || 7)],

  ...widths('H', [1, 2], ({ hour }) => hour),
  ...widths('h', [1, 2], ({ hour }) => hour % 12 || 12),
  ...widths('k', [1, 2], ({ hour }) => hour || 24),
  ...widths('m', [1, 2], ({ minute }) => minute),
  ...widths('s', [1, 2], ({ second }) => second),
  ...Array.from({ length: 9 }, (_, index): [string, Token] => [
    'S'.repeat(index + 1),
    ({ millisecond }) => `${pad(millisecond, 3)}000000`.slice(0, index + 1),
  ]),
  ['A', ({ hour, minute }, locale) => locale.meridiem(hour + minute / 60)],
  ['a', ({ hour, minute }, locale) => lowerAmPm(locale.meridiem(hour + minute / 60))],

  ['Z', ({ offset }) => formatOffset(offset, ':')],
  ['ZZ', ({ offset }) => formatOffset(offset, '')],
  ['z', ({ zone, ms }) => zone.nameAt(ms)],
  ['zz', ({ zone, ms }) => zone.longName ?? zone.nameAt(ms)],
  ['X', ({ ms }) => String(Math.floor(ms / 1000))],
  ['x', ({ ms }) => String(ms)],
]);

function lowerAmPm(meridiem: string): string {
  return meridiem.length === 2 ? meridiem.toLowerCase() : meridiem;
}
