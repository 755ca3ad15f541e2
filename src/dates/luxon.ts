import type * as Luxon from 'luxon';

/** Loaded on first use: a site in English and UTC never needs it. */
export function luxon(): typeof Luxon {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('luxon') as typeof Luxon;
}
