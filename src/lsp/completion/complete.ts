import type { CompletionItem } from 'vscode-languageserver';
import { type FileCursor, inTag } from '../cursor';
import { completeInRoutes } from './routes';
import { completeInTag } from './template';

export const TRIGGER_CHARACTERS = [...'{#/@.><("\'=:,+['];

export function complete(cursor: FileCursor): CompletionItem[] {
  const { project, file, source, offset } = cursor;
  const tagCursor = inTag(cursor);
  const isRoutes = file === project.site.parts.routes.file;
  const found = isRoutes ? completeInRoutes(cursor) : tagCursor && completeInTag(tagCursor);
  // The protocol allows no edit that spans lines.
  if (!found || found.typed.includes('\n')) return [];
  const range = source.rangeOf({ start: offset - found.typed.length, end: offset });
  return found.items.map(({ label, kind, detail, documentation, text = label }, index) => ({
    label,
    kind,
    detail,
    documentation: documentation ? { kind: 'markdown', value: documentation } : undefined,
    sortText: String(index).padStart(5, '0'),
    textEdit: { range, newText: text },
  }));
}
