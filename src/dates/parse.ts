const ISO =
  /^\s*(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;
const RFC_2822 =
  /^(?:(Sun|Mon|Tue|Wed|Thu|Fri|Sat),? )?((\d\d?) [A-Z][a-z]{2} \d{2,4}) \d\d:\d\d(?::\d\d)? (?:UT|GMT|[ECMP][SD]T|Z|[+-]\d{4})$/;
const NAMES_A_ZONE = /(?<![a-z])(?:UTC?|GMT|Z|[ECMP][SD]T)(?![a-z])|:[\d.]+\s*(?:[ap]m\s*)?[+-]\d/i;
const LONGEST_TEXT = 1000;

/**
 * Ghost takes as a date only what `Date.parse` does. That leaves out a number of milliseconds,
 * and lets in a small number such as 2023, which is then read as milliseconds after all.
 * Gives `undefined` where Ghost sees no date, and `NaN` where it prints "Invalid date".
 * Text without an offset is in UTC.
 */
export function parseDate(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length > LONGEST_TEXT ? undefined : parseText(value);
  if (typeof value === 'number') return isDateText(String(value)) ? Math.trunc(value) : undefined;
  if (Object.prototype.toString.call(value) !== '[object Date]') return undefined;
  const ms = (value as Date).getTime();
  return Number.isNaN(ms) ? undefined : ms;
}

function isDateText(text: string): boolean {
  return !Number.isNaN(Date.parse(text));
}

function parseText(text: string): number | undefined {
  if (!isDateText(text)) return undefined;

  const iso = ISO.exec(text);
  if (iso) {
    const [, year, month, day, time = '00:00', offset = 'Z'] = iso;
    if (new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day)) return NaN;
    return Date.parse(`${year}-${month}-${day}T${time}${offset}`);
  }
  const compact = /^(\d{4})(\d\d)$/.exec(text);
  if (compact) return Date.parse(`${compact[1]}-${compact[2]}-01T00:00Z`);

  const [, weekday = '', date, day] = RFC_2822.exec(text) ?? [];
  if (date) {
    const named = new Date(`${date} UTC`);
    if (named.getUTCDate() !== Number(day) || !named.toUTCString().startsWith(weekday)) return NaN;
  }
  // Left to itself, Date.parse would use the zone of this machine.
  if (/^[\d+-]+T[\d:.]+$/i.test(text)) return Date.parse(`${text}Z`);
  return Date.parse(NAMES_A_ZONE.test(text) ? text : `${text} UTC`);
}
