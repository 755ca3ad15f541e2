import { type Command, Option } from 'commander';
import { OutsideFiles } from '../files/outside-files';
import { type ReporterName, REPORTERS } from '../reporters/all';
import { hasFailed, type CommandResult } from '../reporters/command-result';
import { print } from './output';
import type { OutsideFilesFlag } from './site-flags';

export interface ReporterFlag extends OutsideFilesFlag {
  readonly reporter: ReporterName;
}

export function withReporterFlag(command: Command): Command {
  const option = new Option('--reporter <name>', 'how to print what is found');
  return command.addOption(option.choices(Object.keys(REPORTERS)).default('pretty'));
}

/** Prints the outcome, and gives the exit code. */
export function report(outcome: CommandResult, { reporter, outsideFiles }: ReporterFlag): number {
  const findings = outcome.findings.map(new OutsideFiles(outsideFiles).censor);
  print(REPORTERS[reporter]({ ...outcome, findings }));
  return hasFailed(outcome) ? 1 : 0;
}
