import { isRecord } from '../../util/values';
import { field, type Row, text } from '../rows/fields';
import { EditorDocument } from './document';
import { renderLexical } from './lexical';
import type { MarkdownRenderer } from './markdown';
import { renderMobiledoc } from './mobiledoc';

const EDITORS = [
  { column: 'lexical', name: 'Lexical', render: renderLexical },
  { column: 'mobiledoc', name: 'Mobiledoc', render: renderMobiledoc },
];

/** HTML for a post that has none. `onProblem` is called with whatever could not be rendered. */
export function htmlFromEditorSource(
  row: Row,
  markdown: MarkdownRenderer,
  onProblem: (problem: string) => void,
): string | null {
  for (const { column, name, render } of EDITORS) {
    const source = field(row, column);
    if (source === undefined) continue;
    const document = new EditorDocument(markdown);
    let html: string | undefined;
    try {
      const parsed: unknown = typeof source === 'string' ? JSON.parse(source) : source;
      html = isRecord(parsed) ? render(parsed, document) : undefined;
    } catch {
      // Broken JSON, or nesting deeper than the stack.
    }
    if (html === undefined) onProblem(`its ${name} cannot be read`);
    else if (document.leftOut.size > 0) {
      onProblem(`these cards of its ${name} are left out: ${[...document.leftOut].join(', ')}`);
    }
    if (html) return html;
  }
  return markdown.render(text(row, 'markdown') ?? '') || null;
}
