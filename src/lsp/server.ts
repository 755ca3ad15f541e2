import {
  type ClientCapabilities,
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { messageOf } from '../diagnostics/diagnostic';
import { TRIGGER_CHARACTERS } from './completion/complete';
import { Publisher } from './publisher';
import { answerRequests } from './requests';
import { Documents, fileOfUri, pathOfUri } from './workspace/documents';
import type { SettingsReader } from './workspace/settings';
import { Workspace } from './workspace/workspace';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Speaks the Language Server Protocol on these streams, and ends the process when the editor says so. */
export function startServer(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  readSettings: SettingsReader,
): void {
  const connection = createConnection(input, output);
  const onError = (error: unknown): void =>
    connection.console.error((error instanceof Error && error.stack) || messageOf(error));
  const documents = new Documents();
  const workspace = new Workspace(documents, readSettings);
  const publisher = new Publisher(connection, workspace, documents, onError);
  const pathsOf = (folders: readonly { uri: string }[]): string[] =>
    folders.flatMap(({ uri }) => pathOfUri(uri) ?? []);
  const changedOnDisk = (uri: string): void => {
    const file = fileOfUri(uri);
    if (!file || /[\\/](node_modules|\.git)[\\/]/.test(file)) return;
    workspace.changedOnDisk(file);
    publisher.schedule();
  };
  let capabilities: ClientCapabilities = {};

  connection.onInitialize((params) => {
    ({ capabilities } = params);
    documents.folders = pathsOf(
      params.workspaceFolders ?? (params.rootUri ? [{ uri: params.rootUri }] : []),
    );
    return { capabilities: CAPABILITIES, serverInfo: { name: 'planchette' } };
  });
  connection.onInitialized(() => {
    publisher.schedule();
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: '**/*' }];
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(onError);
    }
    if (!capabilities.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = documents.folders.filter((folder) => !pathsOf(removed).includes(folder));
      documents.folders = [...kept, ...pathsOf(added)];
      workspace.reset();
      publisher.schedule();
    });
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) changedOnDisk(uri);
  });

  const synced = new TextDocuments(TextDocument);
  const edited = (uri: string, document?: TextDocument): void => {
    const file = fileOfUri(uri);
    if (!file) return;
    if (document) documents.set(file, document);
    else documents.delete(file);
    workspace.edited(file);
    publisher.schedule(file);
  };
  synced.onDidChangeContent(({ document }) => edited(document.uri, document));
  synced.onDidClose(({ document }) => edited(document.uri));
  synced.onDidSave(({ document }) => changedOnDisk(document.uri));
  synced.listen(connection);

  answerRequests({
    connection,
    documents,
    workspace,
    publisher,
    onError,
    capabilities: () => capabilities,
  });
  connection.listen();
}
