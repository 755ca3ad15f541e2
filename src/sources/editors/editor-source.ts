import type { EditorSource } from '../../content/records';
import { field, type Row, text } from '../rows/fields';
import { JsonText } from '../rows/json-text';
import type { EditorBlock } from './blocks/block';
import { parseEditorSource } from './blocks/parse';
import type { MarkdownRenderer } from './markdown';
import { webHtml } from './web/document';

const EDITORS = [
  { column: 'lexical', name: 'Lexical' },
  { column: 'mobiledoc', name: 'Mobiledoc' },
] as const;

export function editorSourceOf(row: Row): EditorSource | undefined {
  const editor = EDITORS.find(({ column }) => field(row, column) !== undefined)?.column;
  return editor && { editor, document: documentIn(row, editor) };
}

/** HTML for a post that has none. `onProblem` is called with whatever could not be rendered. */
export function htmlFromEditorSource(
  row: Row,
  markdown: MarkdownRenderer,
  onProblem: (problem: string) => void,
): string | null {
  for (const { column, name } of EDITORS) {
    const source = documentIn(row, column);
    if (source === undefined) continue;
    const document = parseEditorSource(column, source);
    const html = document && tryWebHtml(document.blocks);
    if (!document || html === undefined) {
      onProblem(`its ${name} cannot be read`);
      continue;
    }
    if (document.leftOut.length > 0) {
      onProblem(`these cards of its ${name} are left out: ${document.leftOut.join(', ')}`);
    }
    // A post that is all for email must not fall back on an older copy of its text.
    if (document.blocks.length > 0) return html || null;
  }
  return markdown.render(text(row, 'markdown') ?? '') || null;
}

function documentIn(row: Row, column: string): unknown {
  const value = field(row, column);
  return value instanceof JsonText ? value.decode() : value;
}

function tryWebHtml(blocks: readonly EditorBlock[]): string | undefined {
  try {
    return webHtml(blocks);
  } catch {
    // Nesting deeper than the stack.
    return undefined;
  }
}
