import { readdirSync } from 'node:fs';
import path from 'node:path';
import { once } from '../util/once';

const momentLocales = once((): ReadonlySet<string> => {
  const files = readdirSync(path.join(path.dirname(require.resolve('moment')), 'locale'));
  return new Set(['en', ...files.map((file) => path.basename(file, '.js'))]);
});

/**
 * The name itself, else its likeliest region (`zh-Hant` is `zh-tw`), else its language, else `en`.
 * Moment makes a path of the name that it is given, so the answer is always one of its own.
 */
export function findLocale(requested: string): string {
  const isKnown = (name: string): boolean => momentLocales().has(name);
  const [language = '', variant] = requested.toLowerCase().replace('_', '-').split('-', 2);
  const name = variant === undefined ? language : `${language}-${variant}`;
  return isKnown(name) ? name : ([...likelyNames(requested), language].find(isKnown) ?? 'en');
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
