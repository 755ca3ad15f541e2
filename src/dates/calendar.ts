import type { Zone } from './zone';

export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** An instant as the calendar and clock of a zone show it. */
export interface CalendarDate {
  readonly ms: number;
  readonly zone: Zone;
  /** Minutes east of UTC. */
  readonly offset: number;
  /** Days since 1 January 1970. */
  readonly dayNumber: number;
  readonly year: number;
  /** From 0. */
  readonly month: number;
  readonly day: number;
  /** From 0, which is Sunday. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

export interface WeekRule {
  /** From 0, which is Sunday. */
  readonly firstDay: number;
  /** The day of January that week 1 always contains. */
  readonly january: number;
}

export const ISO_WEEK: WeekRule = { firstDay: 1, january: 4 };

const DAYS_IN_400_YEARS = 146_097;
/** Counted from March, a year ends with its leap day. This is from 1 March 0000 to 1970. */
const DAYS_BEFORE_1970 = 719_468;

/** By arithmetic, since each getter of a `Date` is a slow call out of JavaScript. */
export function calendarDate(ms: number, zone: Zone): CalendarDate {
  const offset = zone.offsetAt(ms);
  const wall = offset === 0 ? ms : ms + Math.round(offset * MINUTE);
  const dayNumber = Math.floor(wall / DAY);
  const time = (wall - dayNumber * DAY) | 0;
  const era = Math.floor((dayNumber + DAYS_BEFORE_1970) / DAYS_IN_400_YEARS);
  const dayOfEra = dayNumber + DAYS_BEFORE_1970 - era * DAYS_IN_400_YEARS;
  const century = ((4 * dayOfEra + 3) / DAYS_IN_400_YEARS) | 0;
  const dayOfCentury = dayOfEra - century * 36_524;
  const yearOfCentury = ((4 * dayOfCentury + 3) / 1461) | 0;
  const sinceMarch = dayOfCentury - ((1461 * yearOfCentury) >> 2);
  // From March on, every five months have 153 days.
  const months = ((5 * sinceMarch + 2) / 153) | 0;
  return {
    ms,
    zone,
    offset,
    dayNumber,
    year: era * 400 + century * 100 + yearOfCentury + (months < 10 ? 0 : 1),
    month: (months + 2) % 12,
    day: sinceMarch - (((153 * months + 2) / 5) | 0) + 1,
    weekday: ((dayNumber % 7) + 11) % 7,
    hour: (time / 3_600_000) | 0,
    minute: ((time / MINUTE) | 0) % 60,
    second: ((time / 1000) | 0) % 60,
    millisecond: time % 1000,
  };
}

export function dayOfYear(dayNumber: number): number {
  return dayNumber - new Date(dayNumber * DAY).setUTCMonth(0, 1) / DAY + 1;
}

export function dayOfWeek({ weekday }: CalendarDate, { firstDay }: WeekRule): number {
  return (weekday - firstDay + 7) % 7;
}

/** One day of each week decides its year, as Thursday does for ISO weeks. */
export function weekOf(date: CalendarDate, rule: WeekRule): { week: number; year: number } {
  const deciding = date.dayNumber - dayOfWeek(date, rule) + 7 - rule.january;
  return {
    week: Math.ceil(dayOfYear(deciding) / 7),
    year: new Date(deciding * DAY).getUTCFullYear(),
  };
}

export function daysInMonth(year: number, month: number): number {
  return new Date(new Date(0).setUTCFullYear(year, month + 1, 0)).getUTCDate();
}
