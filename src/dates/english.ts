import { ISO_WEEK } from './calendar';
import type { BaseLocale } from './locale';
import { phrases, words } from './phrases';

const months = words(
  'January February March April May June July August September October November December',
);
const weekdays = words('Sunday Monday Tuesday Wednesday Thursday Friday Saturday');

/** Written out, so that most sites never wait for Intl to load. */
export const ENGLISH: BaseLocale = {
  months,
  monthsShort: months.map((name) => name.slice(0, 3)),
  weekdays,
  weekdaysShort: weekdays.map((name) => name.slice(0, 3)),
  weekdaysMin: weekdays.map((name) => name.slice(0, 2)),
  inflected: [],
  formats: { LT: 'h:mm A', L: 'MM/DD/YYYY', LL: 'MMMM D, YYYY' },
  week: { firstDay: 0, january: 1 },
  ordinal(count) {
    const isTeen = count % 100 >= 10 && count % 100 < 20;
    return `${count}${(!isTeen && ['', 'st', 'nd', 'rd'][count % 10]) || 'th'}`;
  },
  meridiem: (hour) => (hour < 12 ? 'AM' : 'PM'),
  relative: phrases(
    '% ago',
    'in %',
    'a few seconds|a minute|an hour|a day|a month|a year',
    '# minutes|# hours|# days|# months|# years',
  ),
};

const dayFirst = { ...ENGLISH.formats, L: 'DD/MM/YYYY', LL: 'D MMMM YYYY' };
const british = { ...dayFirst, LT: 'HH:mm' };

export const ENGLISH_REGIONS: ReadonlyMap<string, Partial<BaseLocale>> = new Map([
  ['en-au', { formats: dayFirst, week: { firstDay: 0, january: 3 } }],
  ['en-ca', { formats: { ...ENGLISH.formats, L: 'YYYY-MM-DD' } }],
  ['en-gb', { formats: british, week: ISO_WEEK }],
  ['en-ie', { formats: { ...british, LLLL: 'dddd LLL' }, week: ISO_WEEK }],
  ['en-il', { formats: british }],
  ['en-in', { formats: dayFirst }],
  ['en-nz', { formats: dayFirst, week: ISO_WEEK }],
  ['en-sg', { formats: british, week: ISO_WEEK }],
]);
