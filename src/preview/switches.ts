import { PlanchetteError } from '../diagnostics/diagnostic';
import { type Fields, fieldsOf, isRecord, ownEntry } from '../util/values';
import { READERS } from '../site/members';
import type { Overrides, Reader } from '../site/options';
import type { SiteState } from '../site/site-state';
import type { CustomSetting } from '../themes/config';
import { FEATURE_VALIDATORS, withFeatures } from './members/switches';
import type { Switches } from './protocol';
import { sampleSubscriber } from './sample-subscriber';

/** The site with the inspector's switches applied. */
export interface SiteView {
  readonly site: SiteState;
  readonly member: Reader;
  readonly switches: Switches;
  /** The same site with no switch applied. */
  readonly loaded: SiteState;
}

type SwitchValidator = (value: unknown) => boolean;

const isBoolean: SwitchValidator = (value) => typeof value === 'boolean';
const isColour: SwitchValidator = (value) =>
  typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

const VALIDATORS: Readonly<Record<keyof Switches, SwitchValidator>> = {
  member: (value) => READERS.some((reader) => reader === value),
  subscription: isBoolean,
  members: isBoolean,
  paidPlans: isBoolean,
  private: isBoolean,
  locale: (value) =>
    typeof value === 'string' && /^[a-z]{2,8}([-_][a-z\d]{1,8}){0,4}$/i.test(value),
  accent: isColour,
  custom: isRecord,
  ...FEATURE_VALIDATORS,
};

function isValidValue({ type, options }: CustomSetting, value: unknown): boolean {
  if (type === 'boolean') return isBoolean(value);
  if (type === 'color') return isColour(value);
  if (type === 'select') return options.some((option) => option === value);
  return value === null || typeof value === 'string';
}

/** Merges a request's body into the switches. Throws unless all of it is valid. */
export function mergeSwitches({ switches, site }: SiteView, change: unknown): Switches {
  const reject = (message: string): never => {
    throw new PlanchetteError({ code: 'bad-switch', message });
  };
  if (!isRecord(change)) return reject('Send the switches as a JSON object.');
  for (const [name, value] of Object.entries(change)) {
    const isValid = ownEntry(VALIDATORS, name) ?? reject(`There is no switch "${name}".`);
    if (!isValid(value)) reject(`${JSON.stringify(value)} is not a valid ${name}.`);
  }
  for (const [key, value] of Object.entries(fieldsOf(change.custom))) {
    const setting = findSetting(site, key) ?? reject(`The theme has no custom setting "${key}".`);
    if (!isValidValue(setting, value)) reject(`${JSON.stringify(value)} is not a valid ${key}.`);
  }
  const { custom, ...rest } = change as Switches;
  return { ...switches, ...rest, custom: { ...switches.custom, ...custom } };
}

export function applySwitches(loaded: SiteState, switches: Switches): SiteView {
  const member = readerOf(switches, loaded);
  try {
    const overrides = withFeatures(overridesOf(switches, loaded), switches, loaded);
    return { site: loaded.with(overrides), member, switches, loaded };
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    // A locale file is broken, and the overlay says so. The switch applies once it is fixed.
    return switches.locale
      ? { ...applySwitches(loaded, { ...switches, locale: undefined }), switches }
      : { site: loaded, member, switches, loaded };
  }
}

function overridesOf(switches: Switches, site: SiteState): Overrides {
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
  const stillValid = Object.entries(custom).filter(([key, value]) => {
    const setting = findSetting(site, key);
    return setting && isValidValue(setting, value);
  });
  return {
    settings,
    custom: Object.fromEntries(stillValid),
    showsUnpublished: true,
    privateFeedKey: switches.private ? 'preview' : undefined,
  };
}

function readerOf(switches: Switches, site: SiteState): Reader {
  const reader = switches.member ?? site.config.member ?? 'visitor';
  return reader === 'paid' && hasSubscription(switches, site) ? sampleSubscriber(site) : reader;
}

/** `--member paid` starts as it does in `serve`, with none. */
export function hasSubscription({ subscription }: Switches, { config }: SiteState): boolean {
  return subscription ?? config.member !== 'paid';
}

function findSetting({ parts }: SiteState, key: string): CustomSetting | undefined {
  return parts.theme.config.custom.find((setting) => setting.key === key);
}
