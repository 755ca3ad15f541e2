import path from 'node:path';
import type { Place } from '../../diagnostics/diagnostic';
import { counted, someOf } from '../../diagnostics/wording';
import type { SiteState } from '../../site/site-state';
import { placeKey } from '../findings';
import { defineRule } from '../rule';
import { calls, textOf } from '../tags';
import type { ThemeMap } from '../theme-map';

const UNTIL_THEN = 'Until then, the key itself is shown.';

export const missingTranslation = defineRule({
  code: 'missing-translation',
  severity: 'warning',
  description:
    "The site's locale lacks a key, or another locale lacks any. Keys that a template computes are notes.",
  // The site's own locale is reported key by key, and each other locale once.
  checkTheme: ({ site, map }) => {
    const { translator } = site.services;
    const ownLocale = localeNameOf(site);
    const literal = literalKeys(map);
    const inOwnLocale = [...literal]
      .filter(([key]) => ownLocale && !translator.has(key))
      .map(([key, place]) => ({
        message: `${ownLocale} lacks "${key}".`,
        hint: `Add it to each locale. ${UNTIL_THEN}`,
        ...place,
      }));
    const otherKeys = [...literal.keys()].filter((key) => !ownLocale || translator.has(key));
    const inOtherLocales = [...map.locales].flatMap(([file, strings]) => {
      const missing = otherKeys
        .filter((key) => !Object.hasOwn(strings, key))
        .map((key) => `"${key}"`);
      if (missing.length === 0) return [];
      const message = `This locale lacks ${counted(missing.length, 'key')}: ${someOf(missing, 10)}.`;
      return { message, hint: `Add each. ${UNTIL_THEN}`, file };
    });
    return [...inOwnLocale, ...inOtherLocales];
  },
  checkRendered: ({ site, map }, { missingTranslations }) => {
    const ownLocale = localeNameOf(site);
    const literal = literalKeys(map);
    const computed = [...missingTranslations].filter(([key]) => ownLocale && !literal.has(key));
    const byTag = new Map(computed.map(([key, place]) => [placeKey(place), { key, place }]));
    return [...byTag.values()].map(({ key, place }) => ({
      severity: 'info',
      message: `${ownLocale} lacks computed keys, such as "${key}".`,
      hint: 'Add those that you want translated.',
      ...place,
    }));
  },
});

function localeNameOf({ services: { translator } }: SiteState): string | undefined {
  return translator.file && `locales/${path.basename(translator.file)}`;
}

/** Each key that is written in quotes, with its first use. */
function literalKeys(map: ThemeMap): Map<string, Place> {
  const keys = new Map<string, Place>();
  for (const [, tag] of map.all(map.reachable)) {
    const key = calls(tag, 't') && textOf(tag.args[0]);
    if (key && !keys.has(key)) keys.set(key, tag.place());
  }
  return keys;
}
