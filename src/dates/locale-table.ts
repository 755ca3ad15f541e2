import { ISO_WEEK } from './calendar';
import { AFTER_DAY } from './intl-locale';
import type { BaseLocale, LocaleParts } from './locale';
import { phrases, words } from './phrases';

/** What Ghost prints differently from Intl. A region's entry is laid over its language's. */
type Correction = (intl: BaseLocale) => LocaleParts;

const dotless = (names: readonly string[]): string[] => names.map((n) => n.replace(/\.$/, ''));
const dotted = (names: readonly string[]): string[] => names.map((name) => `${name}.`);
const withRing = (count: number): string => `${count}º`;
const MONDAY_WEEK = { firstDay: 1, january: 1 };
const SUNDAY_WEEK = { firstDay: 0, january: 1 };

/** Abbreviations end in a dot, except between hyphens. */
function dottedMonths(list: string): LocaleParts {
  const monthsShort = words(list);
  return { monthsShort, inflected: [{ when: /-MMM-/, monthsShort: dotless(monthsShort) }] };
}

function suffixes(byToken: Record<string, string>): LocaleParts['ordinal'] {
  return (count, token) => `${count}${byToken[token] ?? ''}`;
}

/** The parts of the day, and the hours at which each but the last ends. */
function dayParts(list: string, ends: readonly number[]): LocaleParts['meridiem'] {
  const names = words(list);
  return (hour) => names[ends.filter((end) => hour >= end).length] ?? '';
}

function french(plainDays: boolean): LocaleParts['ordinal'] {
  return (count, token) => {
    if (count === 1) return /w/i.test(token) ? '1re' : '1er';
    return plainDays && token === 'D' ? `${count}` : `${count}e`;
  };
}

const CHINESE_HOURS = [6, 9, 11.5, 12.5, 18];
const CHINESE_MONTHS = words('一 二 三 四 五 六 七 八 九 十 十一 十二').map((n) => `${n}月`);

function chinese(week: string, past: string, future: string, units: string): LocaleParts {
  const [seconds, ...counted] = units.split('|');
  const amounts = (count: string): string => counted.map((unit) => `${count} ${unit}`).join('|');
  return {
    months: CHINESE_MONTHS,
    inflected: [],
    ordinal: suffixes({ d: '日', D: '日', DDD: '日', M: '月', w: week, W: week }),
    meridiem: dayParts('凌晨 早上 上午 中午 下午 晚上', CHINESE_HOURS),
    relative: phrases(past, future, `${seconds}|${amounts('1')}`, amounts('#')),
    formats: { LT: 'HH:mm', L: 'YYYY/MM/DD', LLLL: 'LLdddd LT', llll: 'YYYY年M月D日dddd HH:mm' },
  };
}

const traditionalChinese: Correction = () =>
  chinese('週', '%前', '%後', '幾秒|分鐘|小時|天|個月|年');

export const CORRECTIONS: ReadonlyMap<string, Correction> = new Map(
  Object.entries<Correction>({
    de: ({ months, weekdaysShort, relative }) => ({
      monthsShort: months.map((name) => (name.length > 4 ? `${name.slice(0, 3)}.` : name)),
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
    ja: () => ({
      formats: {
        LT: 'HH:mm',
        LLLL: 'LL dddd LT',
        l: 'YYYY/MM/DD',
        llll: 'YYYY年M月D日(ddd) HH:mm',
      },
      ordinal: suffixes({ d: '日', D: '日', DDD: '日' }),
      meridiem: dayParts('午前 午後', [12]),
      relative: phrases('%前', '%後', '数秒|1分|1時間|1日|1ヶ月|1年', '#分|#時間|#日|#ヶ月|#年'),
    }),
    ko: () => ({
      formats: { L: 'YYYY.MM.DD.', l: 'YYYY.MM.DD.', llll: 'YYYY년 MMMM D일 dddd A h:mm' },
      ordinal: suffixes({ d: '일', D: '일', DDD: '일', M: '월', w: '주', W: '주' }),
      meridiem: dayParts('오전 오후', [12]),
      relative: phrases(
        '% 전',
        '% 후',
        '몇 초|1분|한 시간|하루|한 달|일 년',
        '#분|#시간|#일|#달|#년',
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
    pt: ({ monthsShort, weekdaysShort, relative }) => ({
      monthsShort: dotless(monthsShort),
      weekdaysShort: dotless(weekdaysShort),
      weekdaysMin: words('do 2ª 3ª 4ª 5ª 6ª sá'),
      formats: { LT: 'HH:mm' },
      ordinal: withRing,
      relative: phrases(
        'há %',
        'em %',
        'segundos|um minuto|uma hora|um dia|um mês|um ano',
        relative,
      ),
    }),
    'pt-br': ({ relative }) => ({
      formats: { LLL: 'LL [às] LT', LLLL: 'dddd, LLL' },
      week: SUNDAY_WEEK,
      relative: (span) => relative(span).replace('segundos', 'poucos segundos'),
    }),
    ru: ({ inflected, relative }) => ({
      inflected: [
        {
          when: AFTER_DAY,
          months: inflected?.[0]?.months ?? [],
          monthsShort: words('янв. февр. мар. апр. мая июня июля авг. сент. окт. нояб. дек.'),
        },
      ],
      formats: { LT: 'H:mm', LLL: 'LL, LT', LLLL: 'dddd, LLL' },
      ordinal: suffixes({ M: '-й', d: '-й', DDD: '-й', D: '-го', w: '-я', W: '-я' }),
      meridiem: dayParts('ночи утра дня вечера', [4, 12, 17]),
      relative: phrases(
        '% назад',
        'через %',
        'несколько секунд|минуту|час|день|месяц|год',
        relative,
      ),
    }),
    tr: ({ relative }) => ({
      week: MONDAY_WEEK,
      relative: phrases(
        '% önce',
        '% sonra',
        'birkaç saniye|bir dakika|bir saat|bir gün|bir ay|bir yıl',
        relative,
      ),
    }),
    'zh-cn': () => {
      const parts = chinese('周', '%前', '%后', '几秒|分钟|小时|天|个月|年');
      const spoken = { LLL: 'LLAh点mm分', LLLL: 'LLddddAh点mm分', lll: 'YYYY年M月D日 HH:mm' };
      return { ...parts, formats: { ...parts.formats, ...spoken }, week: ISO_WEEK };
    },
    'zh-hk': traditionalChinese,
    'zh-mo': traditionalChinese,
    'zh-tw': traditionalChinese,
  }),
);
