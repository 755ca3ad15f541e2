import { memoize } from '../cache/memoize';
import { DAY } from './calendar';
import { luxon } from './luxon';
import { abbreviate } from './zone-names';

export interface Zone {
  /** Minutes east of UTC. */
  offsetAt(ms: number): number;
  /** Such as CET, or +04 where the time zone database has no letters. */
  nameAt(ms: number): string;
  readonly longName?: string;
}

// No zone changes its clocks twice within this time.
const STRETCH = 6 * DAY;
const MOST_STRETCHES = 4096;
// Intl also takes offsets, and old abbreviations such as PST and IST; Ghost does not.
const ZONE_NAME = /^(?:[a-z][\w/+-]{3,60}|[CEMW]ET|[EHM]ST|PRC|RO[CK]|GB|NZ)$/i;

export function findZone(name: string): Zone {
  if (/^(?:Etc\/)?(?:UTC|UCT|Universal|Zulu)$/i.test(name)) return withoutOffset('UTC');
  if (/^(?:Etc\/)?(?:GMT[+-]?0?|Greenwich)$/i.test(name)) return withoutOffset('GMT');
  const zone = ZONE_NAME.test(name) ? new (luxon().IANAZone)(name) : undefined;
  if (!zone?.isValid) return { ...withoutOffset('UTC'), longName: 'Coordinated Universal Time' };

  // Asking Intl costs more than all the rest of formatting, so it is asked once for each stretch.
  const offsetFrom = memoize(MOST_STRETCHES, (stretch: number) => zone.offset(stretch * STRETCH));
  const changeIn = memoize(MOST_STRETCHES, (stretch: number) => {
    if (offsetFrom(stretch) === offsetFrom(stretch + 1)) return Infinity;
    let [before, after] = [(stretch * STRETCH) / 1000, ((stretch + 1) * STRETCH) / 1000];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (zone.offset(middle * 1000) === offsetFrom(stretch)) before = middle;
      else after = middle;
    }
    return after * 1000;
  });
  /** A stretch that begins with the offset that holds at this instant. */
  const stretchLike = (ms: number): number => {
    const stretch = Math.floor(ms / STRETCH);
    return ms < changeIn(stretch) ? stretch : stretch + 1;
  };
  const nameFrom = memoize(MOST_STRETCHES, (stretch: number) => {
    const longName = zone.offsetName(stretch * STRETCH, { format: 'long', locale: 'en-US' });
    return abbreviate(longName ?? '', offsetFrom(stretch));
  });
  return {
    offsetAt: (ms) => offsetFrom(stretchLike(ms)),
    nameAt: (ms) => nameFrom(stretchLike(ms)),
  };
}

function withoutOffset(name: string): Zone {
  return { offsetAt: () => 0, nameAt: () => name };
}
