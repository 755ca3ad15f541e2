import { phrases } from '../phrases';
import { clipped, type Corrections, dotless, dotted, dottedMonths } from './tools';

const norwegian: Corrections[string] = ({ months }) => ({
  monthsShort: clipped(months, 4),
  formats: { LLL: 'LL [kl.] LT', LLLL: 'dddd LLL' },
});

export const GERMANIC: Corrections = {
  da: ({ monthsShort, weekdaysShort }) => ({
    monthsShort: dotless(monthsShort),
    weekdaysShort: weekdaysShort.map((name) => name.slice(0, 3)),
    formats: { LT: 'HH:mm', LLLL: 'dddd [d.] LL [kl.] LT' },
    relative: phrases(
      '% siden',
      'om %',
      'få sekunder|et minut|en time|en dag|en måned|et år',
      '# minutter|# timer|# dage|# måneder|# år',
    ),
  }),
  de: ({ months, weekdaysShort, relative }) => ({
    monthsShort: clipped(months, 4),
    weekdaysShort: dotted(weekdaysShort),
    formats: { LT: 'HH:mm' },
    relative: phrases(
      'vor %',
      'in %',
      'ein paar Sekunden|einer Minute|einer Stunde|einem Tag|einem Monat|einem Jahr',
      relative,
    ),
  }),
  'de-ch': ({ weekdaysMin }) => ({ weekdaysShort: weekdaysMin }),
  is: ({ monthsShort }) => ({ monthsShort: dotless(monthsShort) }),
  nb: (intl) => ({
    ...norwegian(intl),
    weekdaysShort: dotted(intl.weekdaysMin),
    relative: phrases(
      '% siden',
      'om %',
      'noen sekunder|ett minutt|én time|én dag|én måned|ett år',
      '# minutter|# timer|# dager|# måneder|# år',
    ),
  }),
  nl: ({ weekdaysShort, relative }) => ({
    ...dottedMonths('jan. feb. mrt. apr. mei jun. jul. aug. sep. okt. nov. dec.'),
    weekdaysShort: dotted(weekdaysShort),
    formats: { LT: 'HH:mm' },
    ordinal: (count) => `${count}${count >= 20 || count === 1 || count === 8 ? 'ste' : 'de'}`,
    relative: phrases(
      '% geleden',
      'over %',
      'een paar seconden|één minuut|één uur|één dag|één maand|één jaar',
      relative,
    ),
  }),
  nn: norwegian,
  sv: ({ months, relative }) => ({
    monthsShort: months.map((name) => name.slice(0, 3)),
    formats: {
      LLL: 'LL [kl.] LT',
      LLLL: 'dddd LLL',
      lll: 'D MMM YYYY HH:mm',
      llll: 'ddd D MMM YYYY HH:mm',
    },
    ordinal: (count) => `${count}:${/(?<!1)[12]$/.test(String(count)) ? 'a' : 'e'}`,
    relative: phrases(
      'för % sedan',
      'om %',
      'några sekunder|en minut|en timme|en dag|en månad|ett år',
      relative,
    ),
  }),
};
