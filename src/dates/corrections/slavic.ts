import { AFTER_DAY } from '../intl-locale';
import { phrases, words } from '../phrases';
import { clipped, type Corrections, dayParts, dotless, dotted, suffixes } from './tools';

export const SLAVIC: Corrections = {
  bg: () => ({ formats: { LL: 'D MMMM YYYY' } }),
  cs: ({ inflected, relative }) => {
    const past = phrases(
      'před %',
      '',
      'pár sekundami|minutou|hodinou|dnem|měsícem|rokem',
      relative,
    );
    const future = phrases('', 'za %', 'pár sekund|minutu|hodinu|den|měsíc|rok', relative);
    return {
      inflected: inflected.map((names) => ({ ...names, when: /D[o.]?\s+MMMM/ })),
      formats: { L: 'DD.MM.YYYY', l: 'D. M. YYYY' },
      relative: (span) => (span.isFuture ? future : past)(span),
    };
  },
  hr: ({ monthsShort }) => ({
    monthsShort: dotted(monthsShort),
    formats: { LL: 'Do MMMM YYYY' },
  }),
  mk: ({ monthsShort }) => ({ monthsShort: dotless(monthsShort), formats: { LL: 'D MMMM YYYY' } }),
  pl: ({ inflected, relative }) => ({
    weekdaysShort: words('ndz pon wt śr czw pt sob'),
    weekdaysMin: words('Nd Pn Wt Śr Cz Pt So'),
    inflected: inflected.map((names) => ({ ...names, when: /D\.? MMMM/ })),
    relative: phrases(
      '% temu',
      'za %',
      'kilka sekund|minutę|godzinę|1 dzień|miesiąc|rok',
      relative,
    ),
  }),
  ru: ({ inflected, relative }) => ({
    inflected: [
      {
        when: AFTER_DAY,
        months: inflected[0]?.months ?? [],
        monthsShort: words('янв. февр. мар. апр. мая июня июля авг. сент. окт. нояб. дек.'),
      },
    ],
    formats: { LT: 'H:mm', LLL: 'LL, LT', LLLL: 'dddd, LLL' },
    ordinal: suffixes({ M: '-й', d: '-й', DDD: '-й', D: '-го', w: '-я', W: '-я' }),
    meridiem: dayParts('ночи утра дня вечера', [4, 12, 17]),
    relative: phrases('% назад', 'через %', 'несколько секунд|минуту|час|день|месяц|год', relative),
  }),
  sk: () => ({ inflected: [] }),
  sl: ({ months }) => ({ monthsShort: clipped(months, 0) }),
  sr: ({ months }) => ({ monthsShort: clipped(months, 3) }),
  uk: ({ monthsShort, relative }) => ({
    monthsShort: dotless(monthsShort),
    formats: { LLL: 'LL, LT', LLLL: 'dddd, LLL' },
    ordinal: suffixes({ M: '-й', d: '-й', DDD: '-й', D: '-го', w: '-й', W: '-й' }),
    meridiem: dayParts('ночі ранку дня вечора', [4, 12, 17]),
    relative: phrases('% тому', 'за %', 'декілька секунд|хвилину|годину|день|місяць|рік', (span) =>
      relative(span).replace('через', 'за'),
    ),
  }),
};
