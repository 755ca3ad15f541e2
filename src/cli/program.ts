import { Command, CommanderError } from 'commander';
import { type Diagnostic, messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { diskFault } from '../files/disk';
import { readJson } from '../files/json';
import { OutsideFiles } from '../files/outside-files';
import { packageFile } from '../files/package-root';
import { fieldsOf } from '../util/values';
import { COMMANDS } from './commands/all';
import { withConfig } from './config/configure';
import type { Commands } from './config/settings';
import { log, printDiagnostic } from './output';
import type { OutsideFilesFlag } from './site-flags';

/** 1 is kept for a command that ran and found something wrong. */
const USAGE_OR_SET_UP_ERROR = 2;

const EVERY_COMMAND: Commands = {
  names: [...COMMANDS.keys()],
  all: () =>
    Promise.all(
      [...COMMANDS].map(async ([name, load]) => (await load()).command.define(new Command(name))),
    ),
};

/** Runs one command line, and gives its exit code. */
export async function runCli(args: readonly string[]): Promise<number> {
  const { version, description } = fieldsOf(readJson(packageFile('package.json'), 'manifest'));
  const program = new Command('planchette')
    .description(`${String(description)}.`)
    .version(String(version))
    // Commander repeats a flag that it does not know, which may be `--key=` and the Admin key.
    .configureOutput({ outputError: (text) => log(text.trimEnd()) })
    .exitOverride();

  let exitCode = 0;
  try {
    // Only the command that is called is loaded; help needs them all.
    for (const [name, load] of COMMANDS) {
      if (COMMANDS.has(args[0] ?? '') && name !== args[0]) continue;
      const { command } = await load();
      const parser = command.define(program.command(name));
      const configure = command.findsOwnConfig
        ? undefined
        : withConfig(parser, command, EVERY_COMMAND);
      parser.action(async () => {
        const commandArgs = (await configure?.()) ?? [];
        const flags = parser.opts<OutsideFilesFlag>();
        exitCode = await command
          .run(commandArgs, flags, EVERY_COMMAND)
          .catch(new OutsideFiles(flags.outsideFiles).rethrow);
      });
    }
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && USAGE_OR_SET_UP_ERROR;
    if (process.env.PLANCHETTE_DEBUG) throw error;
    printDiagnostic(explain(error));
    return USAGE_OR_SET_UP_ERROR;
  }
}

function explain(error: unknown): Diagnostic {
  if (error instanceof PlanchetteError) return error.diagnostic;
  const fault = diskFault(error);
  if (fault) {
    const { path: file } = error as NodeJS.ErrnoException;
    const message = `A file cannot be written: ${fault}.`;
    const hint = 'Make room, or use another disk. XDG_CACHE_HOME moves the cache.';
    return { code: 'cannot-write', severity: 'error', message, hint, file };
  }
  const hint = 'Set PLANCHETTE_DEBUG=1 to see where.';
  return { code: 'internal-error', severity: 'error', message: `${messageOf(error)}.`, hint };
}
