import type { WeekRule } from './calendar';
import { GERMANIC } from './corrections/germanic';
import { OTHER } from './corrections/other';
import { ROMANCE } from './corrections/romance';
import { SLAVIC } from './corrections/slavic';
import { ENGLISH, ENGLISH_REGIONS } from './english';
import { intlLocale } from './intl-locale';
import { knownLocale } from './locale-names';
import type { Span } from './span';

export type LocalFormat = 'LT' | 'LTS' | 'L' | 'LL' | 'LLL' | 'LLLL' | 'l' | 'll' | 'lll' | 'llll';
type Formats = Readonly<Record<LocalFormat, string>>;

export interface Names {
  readonly months: readonly string[];
  readonly monthsShort: readonly string[];
  /** From Sunday. */
  readonly weekdays: readonly string[];
  readonly weekdaysShort: readonly string[];
  readonly weekdaysMin: readonly string[];
}

/** Other forms of the names, for the patterns that call for them: a genitive after the day. */
export interface Inflection extends Partial<Names> {
  readonly when: RegExp;
}

export interface DateLocale extends Names {
  readonly inflected: readonly Inflection[];
  readonly formats: Formats;
  readonly week: WeekRule;
  /** `token` is what is counted: `D`, `M`, `w` and so on. */
  ordinal(count: number, token: string): string;
  /** 13.5 is half past one. */
  meridiem(hour: number): string;
  relative(span: Span): string;
  /** Into the language's own digits. */
  respell?(text: string): string;
}

/** A locale, or part of one. The formats that it leaves out follow from those that it gives. */
export type LocaleParts = Partial<Omit<DateLocale, 'formats'>> & {
  readonly formats?: Partial<Formats>;
};

const CORRECTIONS = new Map(Object.entries({ ...GERMANIC, ...ROMANCE, ...SLAVIC, ...OTHER }));

export function findLocale(requested: string): DateLocale {
  const name = knownLocale(requested);
  if (name.startsWith('en')) return complete({ ...ENGLISH, ...ENGLISH_REGIONS.get(name) });
  const base = intlLocale(name);
  if (!base) return complete(ENGLISH);
  const layers = [...new Set([name.replace(/-.*/, ''), name])];
  return complete(
    layers.reduce((locale, layer) => {
      const parts = CORRECTIONS.get(layer)?.(locale);
      return { ...locale, ...parts, formats: { ...locale.formats, ...parts?.formats } };
    }, base),
  );
}

/** A locale whose longer and abbreviated formats are still to be worked out. */
export type BaseLocale = Omit<DateLocale, 'formats'> & {
  readonly formats: Partial<Formats> & Pick<Formats, 'LT' | 'L' | 'LL'>;
};

function complete(locale: BaseLocale): DateLocale {
  const { LT, L, LL, LLL = 'LL LT', LLLL = 'dddd, LLL' } = locale.formats;
  const withTime = LLL.replace('LL', LL).replace('LT', LT);
  const withWeekday = LLLL.replace('LLL', withTime).replace('LL', LL).replace('LT', LT);
  const shorten = (format: string): string =>
    format.replace(/\[.*?\]|M+|D+|d+/g, (token) =>
      ['MMMM', 'MM', 'DD', 'dddd'].includes(token) ? token.slice(1) : token,
    );
  return {
    ...locale,
    formats: {
      LTS: LT.replace(/(.)mm/, '$1mm$1ss'),
      l: shorten(L),
      ll: shorten(LL),
      lll: shorten(withTime),
      llll: shorten(withWeekday),
      ...locale.formats,
      LLL: withTime,
      LLLL: withWeekday,
    },
  };
}
