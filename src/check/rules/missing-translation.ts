import path from 'node:path';
import type { Place } from '../../diagnostics/diagnostic';
import { nearestName } from '../../diagnostics/nearest';
import { counted, someOf } from '../../diagnostics/wording';
import type { SiteState } from '../../site/site-state';
import { once } from '../../util/once';
import { placeKey } from '../findings';
import { JsonEditor } from '../json-edits';
import type { Repair } from '../repair';
import { defineRule, type RuleContext, type RuleProblem } from '../rule';
import { calls, textOf } from '../tags';
import type { ThemeMap } from '../theme-map';

const UNTIL_THEN = 'Until then, the key itself is shown.';
/** `nav.sign_in`, which is no text for a visitor to read. */
const IDENTIFIER = /^[a-z]\w*([._]\w+)+$/;
const MIN_TYPO_LENGTH = 5;

export const missingTranslation = defineRule({
  code: 'missing-translation',
  severity: 'warning',
  description:
    "The site's locale lacks a key. It is a note if visitors see the right text anyway, as for an English key that `en.json` lacks, or for a locale that the site does not use.",
  checkTheme: (context) => {
    const literal = literalKeys(context.map);
    return [...inOwnLocale(context, literal), ...inOtherLocales(context, literal)];
  },
  checkRendered: ({ site, map }, { missingTranslations }) => {
    const ownLocale = localeNameOf(site);
    const literal = literalKeys(map);
    const computed = [...missingTranslations].filter(([key]) => ownLocale && !literal.has(key));
    const byTag = new Map(computed.map(([key, place]) => [placeKey(place), { key, place }]));
    const hint = 'Add those that you want translated.';
    return [...byTag.values()].map(({ key, place }) => ({
      severity: 'info',
      message: `${ownLocale} lacks computed keys, such as "${key}".`,
      hint,
      group: { heading: `Some computed keys that ${ownLocale} lacks`, item: `"${key}"`, hint },
      ...place,
    }));
  },
});

function inOwnLocale({ site, map }: RuleContext, literal: Map<string, Place>): RuleProblem[] {
  const { translator } = site.services;
  const { file, locale } = translator;
  if (!file) return [];
  const name = localeNameOf(site);
  const addKeys = keyAdder(map, file);
  const unusedKeys = translator.keys().filter((key) => !literal.has(key));
  const readsEnglish = /^en\b/i.test(locale) || !translator.hasOwnFile;
  const missing = [...literal].filter(([key]) => !translator.has(key));
  return missing.map(([key, place]) => {
    const lacks = { message: `${name} lacks "${key}".`, ...place };
    const isTranslated = [...map.locales.values()].some((each) => Object.hasOwn(each, key));
    const meant = !isTranslated && key.length >= MIN_TYPO_LENGTH && nearestName(key, unusedKeys, 1);
    // Adding a misspelt key would hide the mistake.
    if (meant) return { ...lacks, hint: `Did you mean "${meant}"?`, repair: addKeys([key], false) };
    if (IDENTIFIER.test(key)) {
      return {
        ...lacks,
        hint: `Add it, with its text. ${UNTIL_THEN}`,
        repair: addKeys([key], false),
      };
    }
    const repair = addKeys([key], true);
    if (!readsEnglish) return { ...lacks, hint: `Add it to each locale. ${UNTIL_THEN}`, repair };
    const hint = 'A key is shown as it is, so no page is wrong. --fix adds it.';
    const group = { heading: `Keys that ${name} lacks`, item: `"${key}"`, hint };
    return { ...lacks, severity: 'info', hint, repair, group };
  });
}

/** A key that the site's own locale lacks too has been reported there. */
function inOtherLocales({ site, map }: RuleContext, literal: Map<string, Place>): RuleProblem[] {
  const { translator } = site.services;
  const keys = [...literal.keys()].filter((key) => !translator.file || translator.has(key));
  const hint = `--fix adds them, for you to translate. ${UNTIL_THEN}`;
  return [...map.locales].flatMap(([file, strings]) => {
    const missing = keys.filter((key) => !Object.hasOwn(strings, key));
    if (missing.length === 0) return [];
    const count = counted(missing.length, 'key');
    const quoted = missing.map((key) => `"${key}"`);
    const item = `${path.basename(file)} (${count})`;
    return {
      severity: 'info',
      message: `This locale lacks ${count}: ${someOf(quoted, 10)}.`,
      hint,
      file,
      repair: keyAdder(map, file)(missing, true),
      group: { heading: 'Other locales that lack keys', item, hint },
    };
  });
}

/** An empty text prints its key, as the key itself does. A file that has empty texts gets more. */
function keyAdder(
  map: ThemeMap,
  file: string,
): (keys: readonly string[], isSafe: boolean) => Repair | undefined {
  const editor = once(() => new JsonEditor(file, map.theme.overlay));
  const leavesEmpty = Object.values(map.locales.get(file) ?? {}).includes('');
  return (keys, isSafe) => {
    const edit = editor().adding(
      [],
      keys.map((key) => [key, leavesEmpty ? '' : key]),
    );
    const what = someOf(keys.map((key) => `"${key}"`));
    return edit && { title: `Add ${what} to ${path.basename(file)}`, edits: [edit], isSafe };
  };
}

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
