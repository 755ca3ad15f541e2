import type {
  ClientCapabilities,
  TextEdit as ProtocolEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextEdit } from '../check/repair';
import type { Documents } from './workspace/documents';

export interface PlannedEdits {
  readonly edits: readonly TextEdit[];
  readonly move?: { readonly from: string; readonly to: string };
}

/** Undefined if the editor cannot make or move a file, and these changes need that. */
export function workspaceEdit(
  { edits, move }: PlannedEdits,
  documents: Documents,
  capabilities: ClientCapabilities,
): WorkspaceEdit | undefined {
  const operations = capabilities.workspace?.workspaceEdit?.resourceOperations ?? [];
  const created = edits.filter(({ isNewFile }) => isNewFile).map(({ file }) => file);
  if (move && !operations.includes('rename')) return undefined;
  if (created.length > 0 && !operations.includes('create')) return undefined;

  const changing = edits.filter(({ isNewFile, text }) => !isNewFile || text);
  const byFile = [...new Set(changing.map(({ file }) => file))].map((file) => {
    const source = documents.sourceOf(file);
    const own = changing
      .filter((edit) => edit.file === file)
      .map((edit): ProtocolEdit => ({
        range: source.rangeOf(edit),
        newText: edit.text.replaceAll('\n', source.lineEnd),
      }));
    const textDocument = { uri: documents.uriOf(file), version: documents.versionOf(file) ?? null };
    return { textDocument, edits: own };
  });
  if (!move && created.length === 0) {
    return {
      changes: Object.fromEntries(byFile.map((each) => [each.textDocument.uri, each.edits])),
    };
  }
  return {
    documentChanges: [
      ...created.map((file) => ({ kind: 'create', uri: documents.uriOf(file) }) as const),
      ...byFile,
      ...(move
        ? [
            {
              kind: 'rename',
              oldUri: documents.uriOf(move.from),
              newUri: documents.uriOf(move.to),
            } as const,
          ]
        : []),
    ],
  };
}
