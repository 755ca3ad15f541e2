import { ISO_WEEK } from '../calendar';
import type { LocaleParts } from '../locale';
import { phrases, words } from '../phrases';
import type { Span } from '../span';
import { type Corrections, dotless, dotted, dottedMonths, SUNDAY_WEEK } from './tools';

const withRing = (count: number): string => `${count}º`;
const lowered = (names: readonly string[]): string[] => names.map((name) => name.toLowerCase());
const capitalised = (names: readonly string[]): string[] =>
  names.map((name) => name.charAt(0).toUpperCase() + name.slice(1));

function french(plainDays: boolean): LocaleParts['ordinal'] {
  return (count, token) => {
    if (count === 1) return /w/i.test(token) ? '1re' : '1er';
    return plainDays && token === 'D' ? `${count}` : `${count}e`;
  };
}

function portuguese(seconds: string): LocaleParts['relative'] {
  const one = `${seconds}|um minuto|uma hora|um dia|um mês|um ano`;
  return phrases('há %', 'em %', one, '# minutos|# horas|# dias|# meses|# anos');
}

export const ROMANCE: Corrections = {
  ca: () => ({ formats: { LL: 'D MMMM [de] YYYY', ll: 'D MMM YYYY' } }),
  es: ({ weekdaysShort }) => ({
    ...dottedMonths('ene. feb. mar. abr. may. jun. jul. ago. sep. oct. nov. dic.'),
    weekdaysShort: dotted(weekdaysShort),
    ordinal: withRing,
    relative: phrases(
      'hace %',
      'en %',
      'unos segundos|un minuto|una hora|un día|un mes|un año',
      '# minutos|# horas|# días|# meses|# años',
    ),
  }),
  'es-mx': () => ({ formats: { LT: 'H:mm' }, week: { firstDay: 0, january: 3 } }),
  'es-us': () => ({ formats: { L: 'MM/DD/YYYY' } }),
  fr: ({ relative }) => ({
    formats: { LT: 'HH:mm', LLLL: 'dddd LLL' },
    ordinal: french(true),
    relative: phrases(
      'il y a %',
      'dans %',
      'quelques secondes|une minute|une heure|un jour|un mois|un an',
      relative,
    ),
  }),
  'fr-ca': ({ monthsShort }) => ({
    monthsShort: monthsShort.with(6, 'juil.'),
    ordinal: french(false),
  }),
  'fr-ch': () => ({ ordinal: french(false) }),
  it: ({ relative }) => ({
    formats: { LT: 'HH:mm' },
    ordinal: withRing,
    relative: phrases(
      '% fa',
      'tra %',
      "alcuni secondi|un minuto|un'ora|un giorno|un mese|un anno",
      relative,
    ),
  }),
  pt: ({ monthsShort, weekdays, weekdaysShort }) => ({
    monthsShort: dotless(monthsShort),
    weekdays: capitalised(weekdays),
    weekdaysShort: capitalised(weekdaysShort).map((name) => name.slice(0, 3)),
    weekdaysMin: words('Do 2ª 3ª 4ª 5ª 6ª Sá'),
    week: ISO_WEEK,
    ordinal: withRing,
    relative: portuguese('segundos'),
  }),
  'pt-br': ({ weekdays, weekdaysShort, weekdaysMin }) => ({
    weekdays: lowered(weekdays),
    weekdaysShort: lowered(weekdaysShort),
    weekdaysMin: lowered(weekdaysMin),
    formats: { LLL: 'LL [às] LT', LLLL: 'dddd, LLL' },
    week: SUNDAY_WEEK,
    relative: portuguese('poucos segundos'),
  }),
  ro: ({ monthsShort }) => ({
    monthsShort: monthsShort.with(2, 'mart.'),
    ordinal: String,
    relative: phrases(
      '% în urmă',
      'peste %',
      'câteva secunde|un minut|o oră|o zi|o lună|un an',
      romanian,
    ),
  }),
};

/** From twenty on, a count takes "de". */
function romanian({ count, unit, isFuture }: Span): string {
  const nouns = {
    second: 'secunde',
    minute: 'minute',
    hour: 'ore',
    day: 'zile',
    month: 'luni',
    year: 'ani',
  };
  const amount = `${count} ${count % 100 >= 20 || count % 100 === 0 ? 'de ' : ''}${nouns[unit]}`;
  return isFuture ? `peste ${amount}` : `${amount} în urmă`;
}
