import { readSettings } from '../content/settings';
import { loadRoutes } from '../router/config/load';
import { Router } from '../router/router';
import type { Overrides } from '../site/options';
import { SiteState } from '../site/site-state';
import { once } from '../util/once';
import type { Fields } from '../util/values';
import { isValidCustomValue } from './custom-problems';
import { editContent, type SiteContent } from './edit-content';
import { BUILT_IN_NAMES, readBuiltIn, unknownScenario } from './read';
import { AUDIENCES, IMAGE_SETTINGS } from './read-settings';
import { type ContentEdits, NO_SCENARIO, type Scenario } from './scenario';

interface ScenarioChoice {
  /** Those of the config file. */
  readonly defined?: ReadonlyMap<string, Scenario>;
  /** The one that the command starts with. */
  readonly initial?: string;
  /** A reader named on the command line, who wins over the initial scenario's. */
  readonly member?: Scenario['member'];
}

/** The scenarios that a command can use, and how to put a site into one. */
export class Scenarios {
  readonly initial: string;
  readonly names: readonly string[];
  private readonly byName: Map<string, Scenario>;
  private readonly edits = new WeakMap<
    ContentEdits,
    { source: SiteContent; result: SiteContent }
  >();
  private readonly defaultRoutes = once(() => {
    const routes = loadRoutes(undefined);
    return { ...routes, router: new Router(routes.config) };
  });

  /** Throws if there is no scenario of the initial name. */
  constructor({ defined = new Map(), initial = NO_SCENARIO, member }: ScenarioChoice = {}) {
    this.initial = initial;
    this.names = [NO_SCENARIO, ...defined.keys(), ...BUILT_IN_NAMES];
    this.byName = new Map([[NO_SCENARIO, {}], ...defined]);
    const first = this.get(initial);
    if (member && first.member) this.byName.set(initial, { ...first, member });
  }

  /** A built-in scenario is read when it is first asked for. */
  get(name: string): Scenario {
    if (!this.names.includes(name)) throw unknownScenario(name, this.names.slice(1));
    const scenario = this.byName.get(name) ?? readBuiltIn(name);
    this.byName.set(name, scenario);
    return scenario;
  }

  /** Leaves out the custom values that the theme does not allow; `customProblems` names them. */
  apply(loaded: SiteState, scenario: Scenario): SiteState {
    const { config, renderer, parts } = loaded;
    const content = scenario.content ? this.edited(loaded, scenario.content) : parts.content;
    const routes = scenario.routes === 'default' ? this.defaultRoutes() : parts.routes;
    return new SiteState(config, { ...parts, content, routes }, renderer, {
      ...loaded.overrides,
      settings: { ...loaded.overrides.settings, ...settingsOf(scenario, loaded) },
      custom: { ...loaded.overrides.custom, ...customOf(scenario, loaded) },
      recommendations: scenario.recommendations ?? loaded.overrides.recommendations,
    });
  }

  /** The preview applies a scenario after every save, and keeps its URL index for the same content. */
  private edited(
    { parts: { content: source }, clock }: SiteState,
    edits: ContentEdits,
  ): SiteContent {
    const last = this.edits.get(edits);
    if (last?.source === source) return last.result;
    const result = editContent(source, edits, clock());
    this.edits.set(edits, { source, result });
    return result;
  }
}

function settingsOf({ settings = {}, content }: Scenario, { parts, config }: SiteState): Fields {
  const own = readSettings(parts.content.records.settings, config.url);
  // An announcement that is for nobody would show nothing.
  const needsAudience = !!settings.announcement_content && own.announcement_visibility.length === 0;
  return {
    ...(content?.images === false && Object.fromEntries(IMAGE_SETTINGS.map((key) => [key, null]))),
    ...(needsAudience && { announcement_visibility: AUDIENCES }),
    ...settings,
  };
}

function customOf({ custom = {}, content }: Scenario, { parts }: SiteState): Overrides['custom'] {
  const values = parts.theme.config.custom.flatMap((setting) => {
    const { key, type } = setting;
    if (isValidCustomValue(setting, custom[key])) return [[key, custom[key]]];
    return type === 'image' && content?.images === false ? [[key, null]] : [];
  });
  return Object.fromEntries(values);
}
