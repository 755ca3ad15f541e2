import { messageOf, type Place } from '../../diagnostics/diagnostic';
import type { Fields } from '../../util/values';
import type { Page } from '../runtime/page';

/** `call` is absent for the strings of our built-in partials, which no theme has to translate. */
export function translate(
  page: Page,
  key: string,
  values: Fields,
  call?: { place: Place },
): unknown {
  const { translator } = page.site;
  const missing = page.trace?.missingTranslations;
  if (missing && call && !translator.has(key) && !missing.has(key)) missing.set(key, call.place);
  const format = translator.formatOf(key);
  try {
    return format(values);
  } catch (error) {
    page.report({
      code: 'bad-translation',
      severity: 'warning',
      message: `"${key}" cannot be filled in: ${messageOf(error)}.`,
      hint: 'Pass a value for each {name} in the translation.',
      ...(call?.place ?? { file: translator.file }),
    });
    return 'An error occurred';
  }
}
