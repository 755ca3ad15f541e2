import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Connection,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { complete } from './completion/complete';
import type { FileCursor } from './cursor';
import { spanOf, toProtocol } from './diagnostics';
import { workspaceEdit } from './edits';
import { hover } from './hover/hover';
import { definitions, references } from './navigation';
import type { Publisher } from './publisher';
import { repairsOf } from './quick-fixes';
import { refuse, renamable, rename } from './rename';
import { type Documents, fileOfUri } from './workspace/documents';
import type { Workspace } from './workspace/workspace';

export interface ServerParts {
  readonly connection: Connection;
  readonly documents: Documents;
  readonly workspace: Workspace;
  readonly publisher: Publisher;
  readonly capabilities: () => ClientCapabilities;
  readonly onError: (error: unknown) => void;
}

/** A file outside any theme gets `null`, and so does a request that meets a fault of ours, which is logged. */
export function answerRequests(parts: ServerParts): void {
  const { connection, documents, workspace, capabilities, onError } = parts;
  const guarded =
    <Params, Result>(answer: (params: Params) => Promise<Result | null>) =>
    (params: Params): Promise<Result | null> =>
      answer(params).catch((error: unknown) => {
        if (error instanceof ResponseError) throw error;
        onError(error);
        return null;
      });
  const atCursor = <Params extends TextDocumentPositionParams, Result>(
    needs: 'other-files' | 'all-files' | 'all-files-readable',
    answer: (cursor: FileCursor, params: Params) => Result | Promise<Result>,
  ): ((params: Params) => Promise<Result | null>) =>
    guarded(async (params: Params) => {
      const file = fileOfUri(params.textDocument.uri);
      const found = file && (await workspace.projectOf(file));
      if (!file || !found) return null;
      const { loaded, failures } = await (needs === 'other-files'
        ? found.currentApartFrom(file)
        : found.current());
      const broken = failures.find(
        (each) => needs === 'all-files-readable' || (needs === 'all-files' && each.file === file),
      );
      if (broken && needs === 'all-files-readable')
        refuse(`Correct ${broken.file} first. ${broken.message}`);
      if (!loaded || broken) return null;
      const source = documents.sourceOf(file);
      return answer(
        { project: loaded, file, source, offset: source.offsetAt(params.position) },
        params,
      );
    });

  connection.onCompletion(atCursor('other-files', complete));
  connection.onHover(atCursor('all-files', hover));
  connection.onDefinition(
    atCursor('all-files', (cursor) =>
      definitions(cursor).map((each) => documents.locationOf(each)),
    ),
  );
  connection.onReferences(
    atCursor('all-files', (cursor, { context }) =>
      references(cursor, context.includeDeclaration).map((each) => documents.locationOf(each)),
    ),
  );
  connection.onPrepareRename(
    atCursor('all-files-readable', (cursor) => {
      const { symbol } = renamable(cursor);
      return { range: cursor.source.rangeOf(symbol), placeholder: symbol.name };
    }),
  );
  connection.onRenameRequest(
    atCursor('all-files-readable', (cursor, { newName }) => {
      const { warning: message, ...changes } = rename(cursor, newName);
      const edit =
        workspaceEdit(changes, documents, capabilities()) ??
        refuse('This editor does not let a language server rename a file.');
      if (message)
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        });
      return edit;
    }),
  );
  connection.onCodeAction(guarded((params: CodeActionParams) => quickFixes(params, parts)));
}

async function quickFixes(
  { textDocument, range }: CodeActionParams,
  { documents, workspace, publisher, capabilities }: ServerParts,
): Promise<CodeAction[] | null> {
  const file = fileOfUri(textDocument.uri);
  const project = file && (await workspace.projectOf(file));
  if (!file || !project) return null;
  const findings = await publisher.findingsIn(project);
  const source = documents.sourceOf(file);
  // By line, since a terminal editor's cursor is seldom on the very word.
  const from = source.lineAround(source.offsetAt(range.start)).start;
  const to = source.lineAround(source.offsetAt(range.end)).end;
  return findings.flatMap((finding) => {
    const span = finding.file === file && spanOf(finding, source);
    if (!span || span.end < from || span.start > to) return [];
    return repairsOf(finding, source).flatMap(({ title, edits, isSafe }) => {
      const edit = workspaceEdit({ edits }, documents, capabilities());
      const diagnostics = [toProtocol(finding, source)];
      return edit
        ? { title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred: isSafe, edit }
        : [];
    });
  });
}
