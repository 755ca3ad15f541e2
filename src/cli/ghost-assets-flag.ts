import type { Command } from 'commander';
import { loadGhostCards } from '../ghost-assets/cards';
import type { SiteLoadOptions } from '../site/options';
import { log } from './output';

export interface GhostAssetsFlag {
  readonly ghostAssets?: string | boolean;
}

export function withGhostAssetsFlag(command: Command): Command {
  return command
    .option(
      '--ghost-assets [folder]',
      "use Ghost's own card styles and scripts, from npm or a Ghost folder; in dev, its apps too",
    )
    .addOption(command.createOption('--no-ghost-assets').hideHelp());
}

export async function withGhostAssets(
  options: SiteLoadOptions,
  { ghostAssets }: GhostAssetsFlag,
): Promise<SiteLoadOptions> {
  return ghostAssets ? { ...options, cards: await loadGhostCards(ghostAssets, log) } : options;
}
