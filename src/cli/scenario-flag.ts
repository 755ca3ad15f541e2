import type { Command } from 'commander';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { NO_SCENARIO, type Scenario } from '../scenarios/scenario';
import type { Scenarios } from '../scenarios/scenarios';
import { READERS } from '../site/members';
import type { SiteState } from '../site/site-state';

export interface ScenarioFlag {
  readonly scenario?: string;
  /** No flag sets this: it is what the config file defines. */
  readonly scenarios?: ReadonlyMap<string, Scenario>;
  /** `--member` on the command line, which wins over a scenario. One in the config file does not. */
  readonly typedMember?: string;
}

export function withScenarioFlag(command: Command): Command {
  return command
    .option('--scenario <name>', 'a state of the site: one from the config file, or a built-in one')
    .on('option:member', (member: string) => command.setOptionValue('typedMember', member));
}

export async function scenariosOf(flags: ScenarioFlag): Promise<Scenarios> {
  const { Scenarios } = await import('../scenarios/scenarios');
  const member = READERS.find((reader) => reader === flags.typedMember);
  return new Scenarios({ defined: flags.scenarios, initial: flags.scenario, member });
}

/** The name of the scenario that is asked for, if one is. */
export function scenarioName({ scenario }: ScenarioFlag): string | undefined {
  return scenario === NO_SCENARIO ? undefined : scenario;
}

/** The site in the scenario that is asked for. Throws if that does not fit the theme. */
export async function inScenario(
  loaded: SiteState,
  flags: ScenarioFlag,
): Promise<{ site: SiteState; scenario: Scenario }> {
  if (scenarioName(flags) === undefined) return { site: loaded, scenario: {} };
  const scenarios = await scenariosOf(flags);
  const scenario = scenarios.get(scenarios.initial);
  const { customProblems } = await import('../scenarios/custom-problems');
  const [problem] = customProblems(scenario, loaded.parts.theme);
  if (problem) throw new PlanchetteError(problem);
  return { site: scenarios.apply(loaded, scenario), scenario };
}
