import type { Command } from 'commander';
import type { Commands } from './config/settings';

export interface CliCommand<Flags = object> {
  /** Adds the description, arguments and flags. */
  define(command: Command): Command;
  /** Flags, such as `--update`, that the config file must not set. */
  readonly commandLineOnly?: readonly string[];
  /** Flags that a config file may set only if `--config` names it, since a found one may be a download's. */
  readonly notFromFoundConfig?: readonly string[];
  /** It looks for config files itself, so none is read for it. */
  readonly findsOwnConfig?: boolean;
  /** Gives the exit code. A PlanchetteError is printed, and exits 2. */
  run(args: readonly string[], flags: Flags, commands: Commands): Promise<number>;
}
