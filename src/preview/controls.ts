import { type Fields, fieldsOf } from '../files/values';
import type { Publication } from '../site/publication';
import { hasSubscription, type Switches, type View } from './switches';

const IMAGES_OFFERED = 200;

/** What the inspector needs to draw the switches. `touched` counts those away from their start. */
export function controlsOf({ switches, site, loaded }: View): Fields {
  const { theme } = site.parts;
  const positions = positionsOf(switches, site);
  const shown = fieldsOf(site.globals.custom);
  const differing = (now: Fields, start: Fields): number =>
    Object.keys(now).filter((key) => now[key] !== start[key]).length;
  return {
    ...positions,
    touched: differing(positions, positionsOf({}, loaded)) + differing(site.custom, loaded.custom),
    locales: theme.paths.flatMap((each) => /^locales\/([\w-]+)\.json$/.exec(each)?.[1] ?? []),
    custom: theme.config.custom.map((setting) => {
      const value = site.custom[setting.key] ?? null;
      return { ...setting, value, isHidden: value !== null && shown[setting.key] === null };
    }),
  };
}

function positionsOf(switches: Switches, site: Publication): Fields {
  const { settings } = site.services;
  return {
    member: switches.member ?? site.config.member ?? 'visitor',
    subscription: hasSubscription(switches, site),
    members: settings.members_enabled,
    paidPlans: settings.paid_members_enabled,
    locale: switches.locale ?? settings.locale,
    accent: settings.accent_color,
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
