import { ISO_WEEK } from '../calendar';
import type { LocaleParts } from '../locale';
import { phrases, words } from '../phrases';
import { type Corrections, dayParts, MONDAY_WEEK, suffixes } from './tools';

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

const traditionalChinese: Corrections[string] = () =>
  chinese('週', '%前', '%後', '幾秒|分鐘|小時|天|個月|年');

export const OTHER: Corrections = {
  el: ({ monthsShort }) => ({ monthsShort: monthsShort.with(4, 'Μαϊ') }),
  eu: () => ({ formats: { LL: 'YYYY[ko] MMMM[ren] D[a]', ll: 'YYYY[ko] MMM D[a]' } }),
  fi: () => ({
    inflected: [],
    formats: { LT: 'HH.mm', LL: 'Do MMMM[ta] YYYY', ll: 'Do MMM YYYY' },
  }),
  he: ({ weekdays }) => ({
    weekdays: weekdays.map((name) => name.replace(/^\S+ /, '')),
    formats: { ll: 'D MMM YYYY' },
    ordinal: String,
  }),
  hu: ({ monthsShort }) => ({ monthsShort: monthsShort.with(1, 'feb.') }),
  id: ({ relative }) => ({
    ordinal: String,
    relative: phrases(
      '% yang lalu',
      'dalam %',
      'beberapa detik|semenit|sejam|sehari|sebulan|setahun',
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
  lt: ({ inflected }) => ({
    monthsShort: words('sau vas kov bal geg bir lie rgp rgs spa lap grd'),
    inflected: inflected.map((names) => ({ ...names, when: /D\s+MMMM|MMMM\s+D/ })),
    formats: { LL: 'YYYY [m.] MMMM D [d.]', ll: 'YYYY [m.] MMMM D [d.]' },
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
  vi: ({ months, weekdays }) => ({
    months: months.map((name) => name.toLowerCase()),
    monthsShort: months.map((_, index) => `Thg ${String(index + 1).padStart(2, '0')}`),
    weekdays: weekdays.map((name) => name.toLowerCase()),
    formats: { LL: 'D MMMM [năm] YYYY', ll: 'D MMM YYYY' },
    ordinal: String,
  }),
  'zh-cn': () => {
    const parts = chinese('周', '%前', '%后', '几秒|分钟|小时|天|个月|年');
    const spoken = { LLL: 'LLAh点mm分', LLLL: 'LLddddAh点mm分', lll: 'YYYY年M月D日 HH:mm' };
    return { ...parts, formats: { ...parts.formats, ...spoken }, week: ISO_WEEK };
  },
  'zh-hk': traditionalChinese,
  'zh-mo': traditionalChinese,
  'zh-tw': traditionalChinese,
};
