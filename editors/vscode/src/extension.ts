import fs from 'node:fs';
import path from 'node:path';
import { commands, type ExtensionContext, window, workspace, type WorkspaceFolder } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

const FILES = '**/*.{hbs,json,yaml,yml}';
const COMMAND = 'node_modules/planchette/dist/cli/main.js';

/** One server serves every folder of the workspace. */
export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  let client: LanguageClient | undefined;
  const restart = async (): Promise<void> => {
    await client?.dispose();
    client = createClient();
    await client?.start();
  };
  subscriptions.push(commands.registerCommand('planchette.restart', restart), {
    dispose: () => void client?.dispose(),
  });
  await restart();
}

function createClient(): LanguageClient | undefined {
  // The manifest says so too, but a user's setting can override that.
  if (!workspace.isTrusted) return undefined;
  const module = workspace.workspaceFolders?.map(installedIn).find(Boolean);
  if (!module) {
    const message =
      'Planchette is not installed in this workspace. Run "npm install --save-dev planchette", then "Planchette: Restart the language server".';
    void window.showInformationMessage(message);
    return undefined;
  }
  return new LanguageClient(
    'planchette',
    'Planchette',
    { module, args: ['lsp'], transport: TransportKind.stdio },
    { documentSelector: [{ scheme: 'file', pattern: FILES }] },
  );
}

/** Not in a folder above, which the user has not said that they trust. */
function installedIn({ uri }: WorkspaceFolder): string | undefined {
  const file = path.join(uri.fsPath, COMMAND);
  return fs.existsSync(file) ? file : undefined;
}
