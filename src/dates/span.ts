import { DAY, daysInMonth, MINUTE } from './calendar';

export const UNITS = ['second', 'minute', 'hour', 'day', 'month', 'year'] as const;

/** A rounded distance in time. Seconds are not counted: they are "a few", with a count of 1. */
export interface Span {
  readonly count: number;
  readonly unit: (typeof UNITS)[number];
  readonly isFuture: boolean;
}

const DAYS_IN_AVERAGE_MONTH = 365.2425 / 12;

export function spanBetween(ms: number, now: number): Span {
  const [earlier, later] = [new Date(Math.min(ms, now)), new Date(Math.max(ms, now))];
  let wholeMonths = monthNumber(later) - monthNumber(earlier);
  if (monthsAfter(earlier, wholeMonths) > later.getTime()) wholeMonths--;
  const rest = later.getTime() - monthsAfter(earlier, wholeMonths);
  const months = wholeMonths + rest / DAY / DAYS_IN_AVERAGE_MONTH;

  const span = (unit: Span['unit'], amount: number): Span => ({
    unit,
    count: Math.max(1, Math.round(amount)),
    isFuture: ms > now,
  });
  if (wholeMonths === 0) {
    if (rest < 44_500) return span('second', 1);
    if (rest < 44.5 * MINUTE) return span('minute', rest / MINUTE);
    if (rest < 21.5 * 60 * MINUTE) return span('hour', rest / (60 * MINUTE));
    if (rest < 25.5 * DAY) return span('day', rest / DAY);
  }
  return months < 10.5 ? span('month', months) : span('year', months / 12);
}

function monthNumber(date: Date): number {
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** A month after 31 January is the last day of February. */
function monthsAfter(start: Date, months: number): number {
  const month = start.getUTCMonth() + months;
  const day = Math.min(start.getUTCDate(), daysInMonth(start.getUTCFullYear(), month));
  return new Date(start).setUTCMonth(month, day);
}
