import path from 'node:path';
import { type Diagnostic, type Place, PlanchetteError } from '../../diagnostics/diagnostic';
import { counted, someOf } from '../../diagnostics/wording';
import { readJson } from '../../files/json';
import { fieldsOf } from '../../util/values';
import { spotOf } from '../findings';
import { calls, textOf } from '../tags';
import { note, type Subject, warning } from './rule';

const CODE = 'missing-translation';
const UNTIL_THEN = 'Until then, the key itself is shown.';

/**
 * The site's own locale is told key by key, and each other locale once.
 * `met` has the keys that pages asked for in vain, some of which no template spells out.
 */
export function missingTranslations(
  { site, map }: Subject,
  met: ReadonlyMap<string, Place>,
): Diagnostic[] {
  const { translator } = site.services;
  const own = translator.file && `locales/${path.basename(translator.file)}`;
  const written = new Map<string, Place>();
  for (const [, tag] of map.all(map.reachable)) {
    const key = calls(tag, 't') && textOf(tag.args[0]);
    if (key && !written.has(key)) written.set(key, tag.place());
  }
  const lacking = [...written].filter(([key]) => own && !translator.has(key));
  const rest = [...written.keys()].filter((key) => !own || translator.has(key));
  const computed = [...met].filter(([key]) => own && !written.has(key));
  return [
    ...lacking.map(([key, place]) => ({
      ...warning(CODE, `${own} lacks "${key}".`, `Add it to each locale. ${UNTIL_THEN}`),
      ...place,
    })),
    ...map.theme.paths
      .filter((name) => /^locales\/[^/]+\.json$/.test(name))
      .flatMap((name) => gapsIn(path.join(map.theme.folder, name), rest)),
    ...[...new Map(computed.map(([key, place]) => [spotOf(place), { key, place }])).values()].map(
      ({ key, place }) => ({
        ...note(
          CODE,
          `${own} lacks computed keys, such as "${key}".`,
          'Add those that you want translated.',
        ),
        ...place,
      }),
    ),
  ];
}

function gapsIn(file: string, keys: readonly string[]): Diagnostic[] {
  try {
    const strings = fieldsOf(readJson(file, 'locale file'));
    const gaps = keys.filter((key) => !Object.hasOwn(strings, key)).map((key) => `"${key}"`);
    const message = `This locale lacks ${counted(gaps.length, 'key')}: ${someOf(gaps, 10)}.`;
    return gaps.length > 0 ? [{ ...warning(CODE, message, `Add each. ${UNTIL_THEN}`), file }] : [];
  } catch (error) {
    if (error instanceof PlanchetteError) return [error.diagnostic];
    throw error;
  }
}
