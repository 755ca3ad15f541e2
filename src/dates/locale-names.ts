import { ENGLISH_REGIONS } from './english';
import { words } from './phrases';

// Ghost prints dates in English for any other locale, even for one that it has translations in.
const KNOWN: ReadonlySet<string> = new Set([
  'en',
  ...ENGLISH_REGIONS.keys(),
  ...words(
    'af am-et ar ar-dz ar-kw ar-ly ar-ma ar-ps ar-sa ar-tn az be bg bm bn bn-bd bo br bs ca cs cv ' +
      'cy da de de-at de-ch el eo es es-do es-mx es-us et eu fa fi fil fo fr fr-ca fr-ch fy ga gd ' +
      'gl gu he hi hr hu hy-am id is it it-ch ja jv ka kk km kn ko ku ku-kmr ky lb lo lt lv me mi ' +
      'mk ml mn mr ms ms-my mt my nb ne nl nl-be nn pa-in pl ps pt pt-br ro ru sd se si sk sl sq ' +
      'sr sr-cyrl sv sw ta te tg th tk tl-ph tr ug-cn uk ur uz uz-latn vi yo zh-cn zh-hk zh-mo zh-tw',
  ),
]);

/** The name itself, else its likeliest region (`zh-Hant` is `zh-tw`), else its language. */
export function knownLocale(requested: string): string {
  const name = requested.toLowerCase().replace('_', '-');
  if (KNOWN.has(name)) return name;
  if (name === 'en-us' || /[/\\]/.test(name)) return 'en';
  const [language = '', variant] = name.split('-', 2);
  const candidates = [`${language}-${variant}`, ...likelyNames(requested), language];
  return candidates.find((candidate) => KNOWN.has(candidate)) ?? 'en';
}

function likelyNames(requested: string): string[] {
  try {
    const { language, region } = new Intl.Locale(requested).maximize();
    return region ? [`${language}-${region.toLowerCase()}`, language] : [];
  } catch {
    // Not a language tag.
    return [];
  }
}
