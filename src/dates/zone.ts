import { memoize } from '../cache/memoize';
import { luxon } from './luxon';
import { abbreviate } from './zone-names';

export interface Zone {
  /** Minutes east of UTC, or NaN past the end of the calendar. */
  offsetAt(ms: number): number;
  /** Such as CET, or +04 where the time zone database has no letters. */
  nameAt(ms: number): string;
  readonly longName?: string;
}

const MOST_INSTANTS = 4096;
// Intl also takes offsets, and old abbreviations such as PST and IST; Ghost does not.
const ZONE_NAME = /^(?:[a-z][\w/+-]{3,60}|[CEMW]ET|[EHM]ST|PRC|RO[CK]|GB|NZ)$/i;

export function findZone(name: string): Zone {
  if (/^(?:Etc\/)?(?:UTC|UCT|Universal|Zulu)$/i.test(name)) return withoutOffset('UTC');
  if (/^(?:Etc\/)?(?:GMT[+-]?0?|Greenwich)$/i.test(name)) return withoutOffset('GMT');
  const zone = ZONE_NAME.test(name) ? new (luxon().IANAZone)(name) : undefined;
  if (!zone?.isValid) return { ...withoutOffset('UTC'), longName: 'Coordinated Universal Time' };

  // Asking Intl costs more than all the rest of formatting.
  return {
    offsetAt: memoize(MOST_INSTANTS, (ms: number) => zone.offset(ms)),
    nameAt: memoize(MOST_INSTANTS, (ms: number) => {
      const longName = zone.offsetName(ms, { format: 'long', locale: 'en-US' });
      return abbreviate(longName ?? '') ?? zone.formatOffset(ms, 'techie').replace(/00$/, '');
    }),
  };
}

function withoutOffset(name: string): Zone {
  return { offsetAt: () => 0, nameAt: () => name };
}
