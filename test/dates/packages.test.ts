const ENGLISH = { locale: 'en', zone: 'Etc/UTC' };
const newFormatter = () => jest.requireActual('../../src/dates/formatter').createDateFormatter();

beforeEach(() => jest.resetModules());

test.each([
  ['moment', undefined, ENGLISH],
  ['luxon', { locale: 'de', zone: 'Etc/UTC' }, { locale: 'en', zone: 'Asia/Tokyo' }],
])('%s is loaded only when a date needs it', (name, without, needing) => {
  jest.doMock(name, () => {
    throw new Error(`${name} was loaded`);
  });
  try {
    const dates = newFormatter();
    if (without) expect(dates.format(0, 'll z', without)).toBe('1. Jan. 1970 UTC');
    expect(() => dates.format(0, 'll', needing)).toThrow(`${name} was loaded`);
  } finally {
    jest.dontMock(name);
  }
});

test('only the locales that are used are loaded', () => {
  newFormatter().format(0, 'll', { ...ENGLISH, locale: 'zh-Hant' });
  expect(jest.requireActual('moment').locales()).toEqual(['en', 'zh-tw']);
});

test.each(['../moment', '..', 'de.js', '../locale/de', '..\\locale\\de', 'xx'])(
  'the name %j never reaches Moment, which would make a path of it',
  (locale) => {
    const setLocale = jest.spyOn(jest.requireActual('moment').fn, 'locale');
    expect(newFormatter().format(0, 'll', { ...ENGLISH, locale })).toBe('Jan 1, 1970');
    expect(setLocale.mock.calls).toEqual([['en']]);
  },
);

describe.each([
  ['en', 'January'],
  ['fr', 'janvier'],
])('in an app that has set Moment to %s', (own, january) => {
  test('the app keeps its locale and its zone names', () => {
    const moment = jest.requireActual('moment');
    moment.locale(own);
    const dates = newFormatter();
    expect(dates.format(0, 'MMMM z', { locale: 'de', zone: 'Asia/Tokyo' })).toBe('Januar JST');
    expect(dates.fromNow(0, 60_000, { ...ENGLISH, locale: 'es' })).toBe('hace un minuto');

    expect(moment.locales()).toEqual(expect.arrayContaining(['de', 'es']));
    expect(moment.locale()).toBe(own);
    expect(moment.utc(0).format('MMMM z')).toBe(`${january} UTC`);
  });

  test('an unknown locale is still English', () => {
    jest.requireActual('moment').locale(own);
    expect(newFormatter().format(0, 'MMMM', { ...ENGLISH, locale: 'xx' })).toBe('January');
  });
});
