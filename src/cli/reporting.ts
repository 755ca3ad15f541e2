import { type Command, Option } from 'commander';
import { type ReporterName, REPORTERS } from '../reporters/all';
import { hasFailed, type CommandResult } from '../reporters/command-result';
import { print } from './output';

export interface ReporterFlag {
  readonly reporter: ReporterName;
}

export function withReporterFlag(command: Command): Command {
  const option = new Option('--reporter <name>', 'how to print what is found');
  return command.addOption(option.choices(Object.keys(REPORTERS)).default('pretty'));
}

/** Prints the outcome, and gives the exit code. */
export function report(outcome: CommandResult, { reporter }: ReporterFlag): number {
  print(REPORTERS[reporter](outcome));
  return hasFailed(outcome) ? 1 : 0;
}
