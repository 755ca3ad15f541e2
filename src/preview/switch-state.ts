import { fieldsOf } from '../util/values';
import type { SiteState } from '../site/site-state';
import { featureValues } from './members/switches';
import type { Switches, SwitchState, SwitchValues } from './protocol';
import { hasSubscription, type SiteView } from './switches';

const MAX_IMAGE_CHOICES = 200;

export function switchState({ switches, site, loaded }: SiteView): SwitchState {
  const { theme } = site.parts;
  const values = switchValues(switches, site);
  const visible = fieldsOf(site.globals.custom);
  const countChanged = (current: object, initial: object): number =>
    Object.entries(current).filter(([key, value]) => value !== fieldsOf(initial)[key]).length;
  return {
    ...values,
    touched:
      countChanged(values, switchValues({}, loaded)) + countChanged(site.custom, loaded.custom),
    locales: theme.paths.flatMap((each) => /^locales\/([\w-]+)\.json$/.exec(each)?.[1] ?? []),
    custom: theme.config.custom.map((setting) => {
      const value = site.custom[setting.key] ?? null;
      return { ...setting, value, isHidden: value !== null && visible[setting.key] === null };
    }),
  };
}

function switchValues(switches: Switches, site: SiteState): SwitchValues {
  const { settings } = site.services;
  return {
    member: switches.member ?? site.config.member ?? 'visitor',
    subscription: hasSubscription(switches, site),
    members: settings.members_enabled,
    paidPlans: settings.paid_members_enabled,
    private: switches.private ?? false,
    locale: switches.locale ?? settings.locale,
    accent: settings.accent_color,
    ...featureValues(switches, site),
  };
}

/** Values to offer for a custom setting of the type `image`. */
export function imageChoices({ site: { parts } }: SiteView): string[] {
  const assets = parts.theme.paths.filter((each) => each.startsWith('assets/'));
  const uploads = parts.content.files.list().map((each) => `content/${each}`);
  return [...assets, ...uploads]
    .filter((each) => /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(each))
    .slice(0, MAX_IMAGE_CHOICES)
    .map((each) => `/${each.split('/').map(encodeURIComponent).join('/')}`);
}
