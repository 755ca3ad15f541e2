import { isDeepStrictEqual } from 'node:util';
import { fontNames } from '../meta/fonts';
import { mergeScenarios, type Scenario } from '../scenarios/scenario';
import type { SiteState } from '../site/site-state';
import { fieldsOf } from '../util/values';
import { featureValues } from './members/switches';
import type { MenuItem, SiteSettingValues, Switches, SwitchState, SwitchValues } from './protocol';
import { hasSubscription } from './sample-subscriber';
import type { SiteView } from './switches';
import { scenarioYaml, switchesAsScenario } from './switches-as-scenario';

const MAX_IMAGE_CHOICES = 200;

export function switchState(view: SiteView): SwitchState {
  const { switches, site, loaded, base, scenario, scenarios } = view;
  const { theme, content } = site.parts;
  const changes = switchesAsScenario(switches, base);
  const values = switchValues(switches, mergeScenarios(scenario, changes), site);
  const settings = settingValues(site);
  const name = switches.scenario ?? scenarios.initial;
  const visible = fieldsOf(site.globals.custom);
  // The reader may come from a flag, which the copy must not depend on.
  const member = typeof values.member === 'string' ? values.member : undefined;
  const subscription = member === 'paid' ? values.subscription : undefined;
  return {
    ...values,
    settings,
    touched:
      Number(name !== scenarios.initial) +
      countChanged(values, switchValues({}, scenario, base)) +
      countChanged(settings, settingValues(base)) +
      countChanged(site.custom, base.custom),
    scenario: name,
    scenarioDescription: scenario.description,
    scenarios: scenarios.names,
    yaml: scenarioYaml({ ...changes, member, subscription }, name, scenarios.names),
    hasOwnRoutes: loaded.parts.routes.file !== undefined,
    unroutedPosts: content.store.posts.filter((post) => !site.services.addresses.ownerOf(post))
      .length,
    customTemplates: theme.templateNames().filter((each) => /^custom-[^/]+$/.test(each)),
    fonts: fontNames(),
    locales: theme.paths.flatMap((each) => /^locales\/([\w-]+)\.json$/.exec(each)?.[1] ?? []),
    custom: theme.config.custom.map((setting) => {
      const value = site.custom[setting.key] ?? null;
      return { ...setting, value, isHidden: value !== null && visible[setting.key] === null };
    }),
  };
}

function countChanged(current: object, initial: object): number {
  return Object.entries(current).filter(
    ([key, value]) => !isDeepStrictEqual(value, fieldsOf(initial)[key]),
  ).length;
}

function switchValues(switches: Switches, state: Scenario, site: SiteState): SwitchValues {
  const { settings } = site.services;
  return {
    member: state.member ?? site.config.member ?? 'visitor',
    subscription: hasSubscription(state, site),
    members: settings.members_enabled,
    paidPlans: settings.paid_members_enabled,
    private: switches.private ?? false,
    locale: switches.locale ?? settings.locale,
    accent: settings.accent_color,
    defaultRoutes: state.routes === 'default',
    ...featureValues(switches, site),
  };
}

/** Addresses on the site lose its URL, which would tie a copied scenario to this port. */
function settingValues({ services: { settings, url } }: SiteState): SiteSettingValues {
  const local = (address: string): string =>
    address.startsWith(`${url.base}/`) ? address.slice(url.base.length) : address;
  const menu = (items: readonly MenuItem[]): MenuItem[] =>
    items.map((item) => ({ label: item.label, url: local(item.url) }));
  const { title, description, logo, icon, cover_image, heading_font, body_font } = settings;
  const { announcement_content, announcement_background } = settings;
  return {
    ...{ title, description, heading_font, body_font },
    ...{ announcement_content, announcement_background },
    logo: logo && local(logo),
    icon: icon && local(icon),
    cover_image: cover_image && local(cover_image),
    navigation: menu(settings.navigation),
    secondary_navigation: menu(settings.secondary_navigation),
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
