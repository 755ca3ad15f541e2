import type { BaseLocale, LocaleParts } from '../locale';
import { words } from '../phrases';

/** What Ghost prints differently from Intl, by locale. A region's is laid over its language's. */
export type Corrections = Readonly<Record<string, (intl: BaseLocale) => LocaleParts>>;

export const MONDAY_WEEK = { firstDay: 1, january: 1 };
export const SUNDAY_WEEK = { firstDay: 0, january: 1 };

export function dotless(names: readonly string[]): string[] {
  return names.map((name) => name.replace(/\.$/, ''));
}

export function dotted(names: readonly string[]): string[] {
  return names.map((name) => `${name}.`);
}

/** Three letters and a dot, unless the name is no longer than `whole`. */
export function clipped(names: readonly string[], whole: number): string[] {
  return names.map((name) => (name.length > whole ? `${name.slice(0, 3)}.` : name));
}

export function suffixes(byToken: Record<string, string>): LocaleParts['ordinal'] {
  return (count, token) => `${count}${byToken[token] ?? ''}`;
}

/** The parts of the day, and the hours at which each but the last ends. */
export function dayParts(list: string, ends: readonly number[]): LocaleParts['meridiem'] {
  const names = words(list);
  return (hour) => names[ends.filter((end) => hour >= end).length] ?? '';
}

/** Abbreviations end in a dot, except between hyphens. */
export function dottedMonths(list: string): LocaleParts {
  const monthsShort = words(list);
  return { monthsShort, inflected: [{ when: /-MMM-/, monthsShort: dotless(monthsShort) }] };
}
