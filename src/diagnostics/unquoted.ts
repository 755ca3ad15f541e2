import type { Diagnostic } from './diagnostic';

const HINT =
  "Its text is not shown, since it is outside the config file's folder. To see it, name the config file with --config.";

/** The same place and code, with nothing of the file's text. */
export function unquoted<Found extends Diagnostic>(found: Found): Found {
  if (found.line !== undefined || found.excerpt !== undefined) {
    const message = `This file has a problem (${found.code}).`;
    return { ...found, message, hint: HINT, excerpt: undefined };
  }
  const message = found.message.replace(/".*"/s, '"…"');
  return message === found.message ? found : { ...found, message, hint: HINT };
}
