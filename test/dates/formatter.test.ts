import fc from 'fast-check';
import { DateTime } from 'luxon';
import { createDateFormatter } from '../../src/dates/formatter';
import { parseDate } from '../../src/dates/parse';

const dates = createDateFormatter();
const SUNDAY = '2023-03-05T07:08:09.045Z';
const ENGLISH = { locale: 'en', zone: 'UTC' };
const format = (pattern: string, { at = SUNDAY, locale = 'en', zone = 'Etc/UTC' } = {}) =>
  dates.format(Date.parse(at), pattern, { locale, zone });

test.each([
  ['YYYY YY Y YYYYYY M MM MMM MMMM Mo Q Qo', '2023 23 2023 +002023 3 03 Mar March 3rd 1 1st'],
  ['D DD Do DDD DDDD DDDo d do dd ddd dddd', '5 05 5th 64 064 64th 0 0th Su Sun Sunday'],
  ['H HH h hh k kk m mm s ss S SS SSSS a A', '7 07 7 07 7 07 8 08 9 09 0 04 0450 am AM'],
  ['Z ZZ z X x N yo', '+00:00 +0000 UTC 1678000089 1678000089045 AD 2023rd'],
  ['w ww wo W WW gg gggg GGGG E e', '10 10 10th 9 09 23 2023 2023 7 0'],
  ['L | LL | LLL | LTS', '03/05/2023 | March 5, 2023 | March 5, 2023 7:08 AM | 7:08:09 AM'],
  ['l | ll | llll', '3/5/2023 | Mar 5, 2023 | Sun, Mar 5, 2023 7:08 AM'],
  ['[Week LL] w \\YYYY \\L [a[b]c]', 'Week LL 10 YYYY L [amb]c'],
  ['', '2023-03-05T07:08:09Z'],
  ['\n', ''],
  ['__proto__', '__proto__'],
  ['toString', 'to0tring'],
])('%j', (pattern, expected) => expect(format(pattern)).toBe(expected));

test('midnight, teens and the turn of the year', () => {
  expect(format('h k A Do', { at: '2023-01-12T00:00Z' })).toBe('12 24 AM 12th');
  expect(format('gggg-w GGGG-W', { at: '2021-01-01T00:00Z' })).toBe('2021-1 2020-53');
  expect(format('gggg-w GGGG-W', { at: '2024-12-29T00:00Z' })).toBe('2025-1 2024-52');
});

// As Ghost 6.65 prints them.
test.each([
  ['en-GB', '5 Mar 2023 / March / Sun 5th / 5 March 2023 07:08 / a year ago'],
  ['de', '5. März 2023 / März / So. 5. / 5. März 2023 07:08 / vor einem Jahr'],
  ['fr', '5 mars 2023 / mars / dim. 5 / 5 mars 2023 07:08 / il y a un an'],
  ['es', '5 de mar. de 2023 / marzo / dom. 5º / 5 de marzo de 2023 7:08 / hace un año'],
  ['pt-BR', '5 de mar de 2023 / março / dom 5º / 5 de março de 2023 às 07:08 / há um ano'],
  ['nl', '5 mrt. 2023 / maart / zo. 5de / 5 maart 2023 07:08 / één jaar geleden'],
  ['sv', '5 mar 2023 / mars / sön 5:e / 5 mars 2023 kl. 07:08 / för ett år sedan'],
  ['ru', '5 мар. 2023 г. / март / вс 5-го / 5 марта 2023 г., 7:08 / год назад'],
  ['pl', '5 mar 2023 / marzec / ndz 5. / 5 marca 2023 07:08 / rok temu'],
  ['ja', '2023年3月5日 / 3月 / 日 5日 / 2023年3月5日 07:08 / 1年前'],
  ['zh', '2023年3月5日 / 三月 / 周日 5日 / 2023年3月5日早上7点08分 / 1 年前'],
  ['zh-Hant', '2023年3月5日 / 三月 / 週日 5日 / 2023年3月5日 07:08 / 1 年前'],
  ['ar', '٥ مارس ٢٠٢٣ / مارس / أحد ٥ / ٥ مارس ٢٠٢٣ ٠٧:٠٨ / منذ عام واحد'],
  ['bg', '5 мар 2023 / март / нед 5-ти / 5 март 2023 7:08 / преди година'],
  ['cy', '5 Maw 2023 / Mawrth / Sul 5ed / 5 Mawrth 2023 07:08 / blwyddyn yn ôl'],
  ['el', '5 Μαρ 2023 / Μάρτιος / Κυρ 5η / 5 Μαρτίου 2023 7:08 ΠΜ / ένας χρόνος πριν'],
  ['fa', '۵ مارس ۲۰۲۳ / مارس / یک‌شنبه ۵م / ۵ مارس ۲۰۲۳ ۰۷:۰۸ / یک سال پیش'],
  ['fi', '5. maalis 2023 / maaliskuu / su 5. / 5. maaliskuuta 2023, klo 07.08 / vuosi sitten'],
  ['he', '5 מרץ 2023 / מרץ / א׳ 5 / 5 במרץ 2023 07:08 / לפני שנה'],
  ['hi', '५ मार्च २०२३ / मार्च / रवि ५ / ५ मार्च २०२३, सुबह ७:०८ बजे / एक वर्ष पहले'],
  ['hu', '2023. márc. 5. / március / vas 5. / 2023. március 5. 7:08 / egy éve'],
  ['ko', '2023년 3월 5일 / 3월 / 일 5일 / 2023년 3월 5일 오전 7:08 / 일 년 전'],
  ['th', '5 มี.ค. 2023 / มีนาคม / อาทิตย์ 5 / 5 มีนาคม 2023 เวลา 7:08 / 1 ปีที่แล้ว'],
  ['tlh', '5 jar wej 2023 / tera’ jar wej / lojmItjaj 5. / 5 tera’ jar wej 2023 07:08 / wa’ ben'],
  ['tr', '5 Mar 2023 / Mart / Paz 5 / 5 Mart 2023 07:08 / bir yıl önce'],
  ['uk', '5 бер 2023 р. / березень / нд 5-го / 5 березня 2023 р., 07:08 / рік тому'],
  ['vi', '5 Thg 03 2023 / tháng 3 / CN 5 / 5 tháng 3 năm 2023 07:08 / một năm trước'],
  ['pa', '੫ ਮਾਰਚ ੨੦੨੩ / ਮਾਰਚ / ਐਤ ੫ / ੫ ਮਾਰਚ ੨੦੨੩, ਸਵੇਰ ੭:੦੮ ਵਜੇ / ਇੱਕ ਸਾਲ ਪਿਛਲੇ'],
  ['sr-Cyrl-RS', '5. мар. 2023. / март / нед. 5. / 5. март 2023. 7:08 / пре једне године'],
])('in %s', (locale, expected) => {
  const ago = dates.fromNow(0, Date.UTC(1971, 0), { locale, zone: 'UTC' });
  expect(
    `${format('ll', { locale })} / ${format('MMMM', { locale })} / ${format('ddd Do / LLL', { locale })} / ${ago}`,
  ).toBe(expected);
});

test.each([
  ['de_AT', '5. März 2023'],
  ['DE-xx', '5. März 2023'],
  ['de-CH-1996', '5. März 2023'],
  ['iw', '5 מרץ 2023'],
  ...['no', 'xx', '', 'constructor', '../de'].map((locale) => [locale, 'Mar 5, 2023']),
])('the locale %j gives %s', (locale, expected) => expect(format('ll', { locale })).toBe(expected));

test('Japanese has its eras, and Russian inflects its weekdays', () => {
  expect(format('Ny年', { locale: 'ja' })).toBe('R5年');
  expect(format('[в] dddd', { locale: 'ru', at: '2023-03-01' })).toBe('в среду');
});

test.each([
  ['America/St_Johns', SUNDAY, '03:38 -03:30 NST'],
  ['asia/tokyo', SUNDAY, '16:08 +09:00 JST'],
  ['Asia/Kathmandu', SUNDAY, '12:53 +05:45 +0545'],
  ['Europe/Berlin', '2023-03-26T00:59:59.999Z', '01:59 +01:00 CET'],
  ['Europe/Berlin', '2023-03-26T01:00:00.000Z', '03:00 +02:00 CEST'],
  ...['Nope/Where', 'PST', '+02:00', '__proto__'].map((zone) => [zone, SUNDAY, '07:08 +00:00 UTC']),
])('%s at %s', (zone, at, expected) => expect(format('HH:mm Z z', { zone, at })).toBe(expected));

test('an offset of a few minutes is not taken for hours', () => {
  expect(format('LTS Z', { zone: 'Europe/Paris', at: '1900-01-01' })).toBe('12:09:21 AM +00:09');
});

test.each([
  ['Europe/London', 'GMT GMT'],
  ['America/New_York', 'EST EST'],
  ['Nope/Where', 'UTC Coordinated Universal Time'],
])('z and zz in %s', (zone, expected) => expect(format('z zz', { zone })).toBe(expected));

test('a time past the end of the calendar is invalid', () => {
  expect(format('ll z', { zone: 'Asia/Tokyo', at: '+275760-09-13' })).toBe('Invalid date');
});

const DAY = 86_400;
test.each([
  [0, 'a few seconds ago'],
  [44, 'a few seconds ago'],
  [45, 'a minute ago'],
  [90, '2 minutes ago'],
  [45 * 60, 'an hour ago'],
  [21 * 3600, '21 hours ago'],
  [22 * 3600, 'a day ago'],
  [25 * DAY, '25 days ago'],
  [26 * DAY, 'a month ago'],
  [300 * DAY, '10 months ago'],
  [330 * DAY, 'a year ago'],
  [550 * DAY, '2 years ago'],
  [-3 * DAY, 'in 3 days'],
])('%d seconds before is %j', (seconds, expected) => {
  const now = Date.parse(SUNDAY);
  expect(dates.fromNow(now - seconds * 1000, now, ENGLISH)).toBe(expected);
});

test.each([
  ['2023-03-05T22:30:00-09:00', '2023-03-06T07:30Z'],
  ['2023-03-05 07:08:00', '2023-03-05T07:08Z'],
  ['2023-03-05T07:08', '2023-03-05T07:08Z'],
  ['Sun, 05 Mar 2023 07:08:00 +0200', '2023-03-05T05:08Z'],
  ['March 5, 2023', '2023-03-05T00:00Z'],
  ['March 5, 2023 10:00 EST', '2023-03-05T15:00Z'],
  ['2023', '2023-01-01T00:00Z'],
  [2023, '1970-01-01T00:00:02.023Z'],
  [new Date(SUNDAY), SUNDAY],
])('%j is read as %s', (value, iso) => expect(parseDate(value)).toBe(Date.parse(iso)));

test.each(['soon', '', '2023-13-01', 1678000089045, null, true, {}, new Date(NaN)])(
  '%j is no date',
  (value) => expect(parseDate(value)).toBeUndefined(),
);

test.each(['2023-02-30', 'Mon, 05 Mar 2023 07:08:09 GMT'])('%s is an invalid date', (text) => {
  const ms = parseDate(text)!;
  expect(dates.format(ms, 'll', ENGLISH)).toBe('Invalid date');
  expect(dates.fromNow(ms, 0, ENGLISH)).toBe('Invalid date');
});

describe('at random', () => {
  const instant = fc.integer({ min: 0, max: 4e12 });
  const zone = fc.constantFrom('UTC', 'Europe/London', 'Australia/Lord_Howe', 'Africa/Casablanca');

  test('the clock and the offsets agree with luxon', () => {
    const agrees = (ms: number, zone: string) =>
      expect(dates.format(ms, 'YYYY-MM-DD HH:mm Z GGGG WW E DDD', { locale: 'en', zone })).toBe(
        DateTime.fromMillis(ms, { zone }).toFormat('yyyy-MM-dd HH:mm ZZ kkkk WW c o'),
      );
    fc.assert(fc.property(instant, zone, agrees), { seed: 1, numRuns: 500 });
  });

  test('any pattern gives text without holes, and leaves bracketed text alone', () => {
    const pattern = fc.string({
      unit: fc.constantFrom(...'YyMDdoQwWgGeEHhkmsSAaZzXxLlT[]\\ -.$&\n'),
    });
    const locale = fc.constantFrom('en', 'de', 'ru', 'ja', 'zh', 'fa', 'eu', 'cy');
    const anyInstant = fc.oneof(instant, fc.integer({ min: -8e15, max: 8e15 }));
    const holds = (ms: number, pattern: string, locale: string, zone: string) => {
      expect(dates.format(ms, pattern, { locale, zone })).not.toMatch(/undefined|NaN|object/);
      const text = pattern.replaceAll('[', '');
      expect(dates.format(ms, `[${text}]`, { locale, zone })).toBe(text);
    };
    fc.assert(fc.property(anyInstant, pattern, locale, zone, holds), { seed: 1, numRuns: 1000 });
  });
});

test("the API's form of a date is that of its pattern, and reads back", () => {
  const zones = fc.constantFrom('UTC', 'Asia/Kathmandu', 'America/St_Johns', 'Europe/Amsterdam');
  const instants = fc.integer({ min: Date.UTC(1950, 0), max: Date.UTC(2100, 0) });
  const property = fc.property(zones, instants, (zone, ms) => {
    const text = dates.iso(ms, zone);
    expect(text).toBe(dates.format(ms, 'YYYY-MM-DDTHH:mm:ss.SSSZ', { locale: 'en', zone }));
    expect(parseDate(text)).toBe(ms);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
