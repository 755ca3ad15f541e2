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
}

const IMAGES_OFFERED = 200;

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
    return { site: loaded.with(overridesOf(switches, loaded)), member, switches };
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    // A locale file is broken, and the overlay says so. The switch holds for when it is mended.
    return switches.locale
      ? { ...viewOf(loaded, { ...switches, locale: undefined }), switches }
      : { site: loaded, member, switches };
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
function hasSubscription({ subscription }: Switches, { config }: Publication): boolean {
  return subscription ?? config.member !== 'paid';
}

/** Where each switch stands, whether it has been touched or not. */
export function positionsOf({ switches, site }: View): Fields {
  const { settings, theme } = site.services;
  const files = theme.paths.flatMap((each) => /^locales\/([\w-]+)\.json$/.exec(each)?.[1] ?? []);
  const shown = fieldsOf(site.globals.custom);
  const { custom = {}, ...others } = switches;
  return {
    touched: Object.keys(custom).length + Object.keys(others).length,
    member: switches.member ?? site.config.member ?? 'visitor',
    subscription: hasSubscription(switches, site),
    members: settings.members_enabled,
    paidPlans: settings.paid_members_enabled,
    locale: settings.locale,
    locales: files,
    accent: settings.accent_color,
    custom: theme.config.custom.map((setting) => {
      const value = site.custom[setting.key] ?? null;
      return { ...setting, value, isHidden: value !== null && shown[setting.key] === null };
    }),
  };
}

/** Values to offer for a custom setting of the type `image`. */
export function imageChoices({ site: { parts } }: View): string[] {
  const own = parts.theme.paths.filter((each) => each.startsWith('assets/'));
  const uploads = parts.content.files.list().map((each) => `content/${each}`);
  return [...own, ...uploads]
    .filter((each) => /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(each))
    .slice(0, IMAGES_OFFERED)
    .map((each) => `/${each.split('/').map(encodeURIComponent).join('/')}`);
}

function settingOf({ parts }: Publication, key: string): CustomSetting | undefined {
  return parts.theme.config.custom.find((setting) => setting.key === key);
}
