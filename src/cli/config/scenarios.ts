import type { Command } from 'commander';
import type { ConfigFile } from './file';

export const SCENARIOS = 'scenarios';

/** Hands the file's scenarios to a command that takes `--scenario`. Throws if any is wrong. */
export async function loadScenarios(parser: Command, config: ConfigFile): Promise<void> {
  const { entries, placeOf } = config;
  const takesScenario = parser.options.some(({ long }) => long === '--scenario');
  if (!takesScenario || entries[SCENARIOS] === undefined) return;
  const { readScenarios } = await import('../../scenarios/read');
  const { FrontMatterFields } = await import('../../sources/markdown/fields');
  const table = new FrontMatterFields({ value: entries, placeOf }, entries[SCENARIOS], [SCENARIOS]);
  parser.setOptionValue(SCENARIOS, readScenarios(table));
}
