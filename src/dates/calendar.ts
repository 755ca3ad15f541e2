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

export function calendarDate(ms: number, zone: Zone): CalendarDate {
  const offset = zone.offsetAt(ms);
  const wall = new Date(ms + Math.round(offset * MINUTE));
  return {
    ms,
    zone,
    offset,
    dayNumber: Math.floor(wall.getTime() / DAY),
    year: wall.getUTCFullYear(),
    month: wall.getUTCMonth(),
    day: wall.getUTCDate(),
    weekday: wall.getUTCDay(),
    hour: wall.getUTCHours(),
    minute: wall.getUTCMinutes(),
    second: wall.getUTCSeconds(),
    millisecond: wall.getUTCMilliseconds(),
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
