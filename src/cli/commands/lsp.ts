import { Option } from 'commander';
import type { CliCommand } from '../command';
import { projectSettingsReader } from '../config/project-settings';

export const command: CliCommand = {
  define: (parser) =>
    parser
      .description('run the language server, for an editor')
      .option('--stdio', 'talk over standard input and output, which is the only way')
      // VS Code adds this, and the protocol's library reads it.
      .addOption(new Option('--clientProcessId <pid>').hideHelp()),
  findsOwnConfig: true,

  async run(_args, _flags, commands) {
    const { startServer } = await import('../../lsp/server');
    startServer(process.stdin, process.stdout, projectSettingsReader(commands));
    // The server ends the process, with the exit code that the protocol asks for.
    return new Promise(() => {});
  },
};
