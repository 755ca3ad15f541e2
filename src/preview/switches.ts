import { PlanchetteError } from '../diagnostics/diagnostic';
import { customProblems, isColour } from '../scenarios/custom-problems';
import { LOCALE, readScenarioSettings } from '../scenarios/read-settings';
import { mergeScenarios, type Scenario } from '../scenarios/scenario';
import type { Scenarios } from '../scenarios/scenarios';
import { READERS } from '../site/members';
import type { Reader } from '../site/options';
import type { SiteState } from '../site/site-state';
import { FrontMatterFields } from '../sources/markdown/fields';
import { once } from '../util/once';
import { isRecord, ownEntry } from '../util/values';
import { FEATURE_VALIDATORS, withFeatures } from './members/switches';
import type { Switches } from './protocol';
import { readerOf } from './sample-subscriber';
import { switchesAsScenario } from './switches-as-scenario';

/** The site with a scenario and the inspector's switches applied. */
export interface SiteView {
  readonly site: SiteState;
  readonly member: Reader;
  readonly switches: Switches;
  /** The same site as it was loaded. */
  readonly loaded: SiteState;
  /** The same site in the chosen scenario, with no other switch applied. */
  readonly base: SiteState;
  readonly scenario: Scenario;
  readonly scenarios: Scenarios;
  /** What another device sees: the scenario of the command line, but not its reader. */
  siteForVisitors(): SiteState;
}

type SwitchValidator = (value: unknown) => boolean;

const isBoolean: SwitchValidator = (value) => typeof value === 'boolean';

const VALIDATORS: Readonly<Record<keyof Switches, SwitchValidator>> = {
  scenario: (value) => typeof value === 'string',
  member: (value) => READERS.some((reader) => reader === value),
  subscription: isBoolean,
  defaultRoutes: isBoolean,
  members: isBoolean,
  paidPlans: isBoolean,
  private: isBoolean,
  locale: (value) => typeof value === 'string' && LOCALE.test(value),
  accent: isColour,
  settings: isRecord,
  custom: isRecord,
  ...FEATURE_VALIDATORS,
};

/** Merges a request's body into the switches. Throws unless all of it is valid. */
export function mergeSwitches({ switches, site, scenarios }: SiteView, change: unknown): Switches {
  const reject = (message: string): never => {
    throw new PlanchetteError({ code: 'bad-switch', message });
  };
  if (!isRecord(change)) return reject('Send the switches as a JSON object.');
  for (const [name, value] of Object.entries(change)) {
    const isValid = ownEntry(VALIDATORS, name) ?? reject(`There is no switch "${name}".`);
    if (!isValid(value)) reject(`${JSON.stringify(value)} is not a valid ${name}.`);
  }
  const { custom, settings: typed, ...rest } = change as Switches;
  const [problem] = customProblems({ custom }, site.parts.theme);
  if (problem) reject(problem.message);
  if (rest.scenario !== undefined) scenarios.get(rest.scenario);
  const settings = readScenarioSettings(
    new FrontMatterFields({ value: typed, placeOf: () => ({}) }),
  );

  // Earlier switches would hide parts of a scenario that is chosen now.
  const kept = rest.scenario === undefined ? switches : {};
  const keptSettings = { ...kept.settings };
  // The announcement has a toggle and a text, and the one that was used last counts.
  if (rest.announcement !== undefined) delete keptSettings.announcement_content;
  return {
    ...kept,
    ...('announcement_content' in settings && { announcement: undefined }),
    ...rest,
    settings: { ...keptSettings, ...settings },
    custom: { ...kept.custom, ...custom },
  };
}

export function applySwitches(
  loaded: SiteState,
  switches: Switches,
  scenarios: Scenarios,
): SiteView {
  const scenario = scenarios.get(switches.scenario ?? scenarios.initial);
  const base = applyScenario(loaded, scenario, scenarios);
  const state = mergeScenarios(scenario, switchesAsScenario(switches, base));
  const { recommendations = state.recommendations } = withFeatures({}, switches, base);
  const site = applyScenario(loaded, { ...state, recommendations }, scenarios).with({
    showsUnpublished: true,
    privateFeedKey: switches.private ? 'preview' : undefined,
  });
  site.diagnostics.push(...customProblems(scenario, loaded.parts.theme));
  return {
    ...{ site, switches, loaded, base, scenario, scenarios },
    member: readerOf(state, site),
    siteForVisitors: once(() => applyScenario(loaded, scenarios.get(scenarios.initial), scenarios)),
  };
}

function applyScenario(loaded: SiteState, scenario: Scenario, scenarios: Scenarios): SiteState {
  try {
    return scenarios.apply(loaded, scenario);
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    // A locale file is broken, and the overlay says so. The locale applies once it is fixed.
    const { locale } = loaded.services.settings;
    return scenarios.apply(loaded, { ...scenario, settings: { ...scenario.settings, locale } });
  }
}
