import { PlanchetteError } from '../diagnostics/diagnostic';
import { type Fields, fieldsOf, isRecord, ownEntry } from '../files/values';
import type { CustomValue } from '../site/custom-values';
import { READERS } from '../site/members';
import type { Overrides, Reader } from '../site/options';
import type { Publication } from '../site/publication';
import type { CustomSetting } from '../themes/config';
import { sampleSubscriber } from './subscriber';

/** What the inspector has changed. One that is absent leaves the site as it is. */
export interface Switches {
  readonly member?: (typeof READERS)[number];
  readonly subscription?: boolean;
  readonly members?: boolean;
  readonly paidPlans?: boolean;
  readonly locale?: string;
  readonly accent?: string;
  readonly custom?: Readonly<Record<string, CustomValue>>;
}

/** The site under the inspector's switches. */
export interface View {
  readonly site: Publication;
  readonly member: Reader;
  readonly switches: Switches;
  /** The same site with no switch applied. */
  readonly loaded: Publication;
}

type Check = (value: unknown) => boolean;

const isBoolean: Check = (value) => typeof value === 'boolean';
const isColour: Check = (value) => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

const CHECKS: Readonly<Record<string, Check>> = {
  member: (value) => READERS.some((reader) => reader === value),
  subscription: isBoolean,
  members: isBoolean,
  paidPlans: isBoolean,
  locale: (value) =>
    typeof value === 'string' && /^[a-z]{2,8}([-_][a-z\d]{1,8}){0,4}$/i.test(value),
  accent: isColour,
  custom: isRecord,
};

function suits({ type, options }: CustomSetting, value: unknown): boolean {
  if (type === 'boolean') return isBoolean(value);
  if (type === 'color') return isColour(value);
  if (type === 'select') return options.some((option) => option === value);
  return value === null || typeof value === 'string';
}

/** Lays a change that came over HTTP on the switches. Throws unless all of it is sound. */
export function withChange({ switches, site }: View, change: unknown): Switches {
  const refuse = (message: string): never => {
    throw new PlanchetteError({ code: 'bad-switch', message });
  };
  if (!isRecord(change)) return refuse('Send the switches as a JSON object.');
  for (const [name, value] of Object.entries(change)) {
    const check = ownEntry(CHECKS, name) ?? refuse(`There is no switch "${name}".`);
    if (!check(value)) refuse(`${JSON.stringify(value)} is not a valid ${name}.`);
  }
  for (const [key, value] of Object.entries(fieldsOf(change.custom))) {
    const setting = settingOf(site, key) ?? refuse(`The theme has no custom setting "${key}".`);
    if (!suits(setting, value)) refuse(`${JSON.stringify(value)} is not a valid ${key}.`);
  }
  const { custom, ...rest } = change as Switches;
  return { ...switches, ...rest, custom: { ...switches.custom, ...custom } };
}

export function viewOf(loaded: Publication, switches: Switches): View {
  const member = readerOf(switches, loaded);
  try {
    return { site: loaded.with(overridesOf(switches, loaded)), member, switches, loaded };
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    // A locale file is broken, and the overlay says so. The switch holds for when it is mended.
    return switches.locale
      ? { ...viewOf(loaded, { ...switches, locale: undefined }), switches }
      : { site: loaded, member, switches, loaded };
  }
}

function overridesOf(switches: Switches, site: Publication): Overrides {
  const { members, paidPlans, locale, accent, custom = {} } = switches;
  const settings: Fields = {
    // A site that is by invitation stays so when members are switched on again.
    ...(members === !site.services.settings.members_enabled && {
      members_signup_access: members ? 'all' : 'none',
    }),
    ...(paidPlans !== undefined && { paid_members_enabled: paidPlans }),
    ...(locale && { locale }),
    ...(accent && { accent_color: accent }),
  };
  // package.json may have changed since a value was chosen.
  const stillSound = Object.entries(custom).filter(([key, value]) => {
    const setting = settingOf(site, key);
    return setting && suits(setting, value);
  });
  return { settings, custom: Object.fromEntries(stillSound), showsUnpublished: true };
}

function readerOf(switches: Switches, site: Publication): Reader {
  const reader = switches.member ?? site.config.member ?? 'visitor';
  return reader === 'paid' && hasSubscription(switches, site) ? sampleSubscriber(site) : reader;
}

/** `--member paid` starts as it does in `serve`, with none. */
export function hasSubscription({ subscription }: Switches, { config }: Publication): boolean {
  return subscription ?? config.member !== 'paid';
}

function settingOf({ parts }: Publication, key: string): CustomSetting | undefined {
  return parts.theme.config.custom.find((setting) => setting.key === key);
}
