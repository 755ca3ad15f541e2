import type * as JsYaml from 'js-yaml';
import { isValidCustomValue } from '../scenarios/custom-problems';
import { NO_SCENARIO, type Scenario, withoutUndefined } from '../scenarios/scenario';
import type { SiteState } from '../site/site-state';
import { lazyPackage } from '../util/lazy-package';
import type { Fields } from '../util/values';
import { withFeatures } from './members/switches';
import type { Switches } from './protocol';

const jsYaml = lazyPackage<typeof JsYaml>('js-yaml');

/** What the switches change in `base`. The preview shows and copies this, so the two agree. */
export function switchesAsScenario(switches: Switches, base: SiteState): Scenario {
  const { member, subscription, defaultRoutes, members, paidPlans, locale, accent } = switches;
  const own: Fields = {
    ...switches.settings,
    // A site that is by invitation stays so when members are switched on again.
    ...(members === !base.services.settings.members_enabled && {
      members_signup_access: members ? 'all' : 'none',
    }),
    ...(paidPlans !== undefined && { paid_members_enabled: paidPlans }),
    ...(locale && { locale }),
    ...(accent && { accent_color: accent }),
  };
  // package.json may have changed since a value was chosen.
  const stillValid = Object.entries(switches.custom ?? {}).filter(([key, value]) =>
    base.parts.theme.config.custom.some(
      (each) => each.key === key && isValidCustomValue(each, value),
    ),
  );
  return {
    member,
    subscription,
    routes: defaultRoutes === undefined ? undefined : defaultRoutes ? 'default' : 'theme',
    settings: withFeatures({ settings: own }, switches, base).settings,
    custom: Object.fromEntries(stillValid),
  };
}

/** A `scenarios` section for the config file. */
export function scenarioYaml(changes: Scenario, parent: string, taken: readonly string[]): string {
  const { member, subscription, routes, settings, custom } = changes;
  const unlessEmpty = (table: Fields = {}): Fields | undefined =>
    Object.keys(table).length > 0 ? table : undefined;
  let name = 'my-scenario';
  for (let number = 2; taken.includes(name); number++) name = `my-scenario-${number}`;
  const scenario = withoutUndefined({
    extends: parent === NO_SCENARIO ? undefined : parent,
    ...{ member, subscription, routes },
    settings: unlessEmpty(settings),
    custom: unlessEmpty(custom),
  });
  return jsYaml().dump({ scenarios: { [name]: scenario } }, { lineWidth: -1, noRefs: true });
}
