import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { normalizeText } from '../../files/text';
import type { Span } from './tags';

/**
 * A file's text as Planchette reads it, with the way to and from the editor's positions. Both count
 * UTF-16 units and the same lines, so they differ only by a byte-order mark that the editor keeps.
 */
export class SourceText {
  readonly text: string;
  private readonly lines: TextDocument;
  private readonly markLength: number;

  constructor(
    asInEditor: string,
    readonly lineEnd = asInEditor.includes('\r\n') ? '\r\n' : '\n',
  ) {
    this.text = normalizeText(asInEditor);
    this.lines = TextDocument.create('', '', 0, this.text);
    this.markLength = /^\uFEFF*/.exec(asInEditor)?.[0].length ?? 0;
  }

  offsetAt({ line, character }: Position): number {
    const column = line === 0 ? Math.max(0, character - this.markLength) : character;
    return this.lines.offsetAt({ line, character: column });
  }

  /** Both count from 1, as in a diagnostic. */
  offsetOfPlace(line: number, column: number): number {
    return this.lines.offsetAt({ line: line - 1, character: column - 1 });
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  lineAround(offset: number): Span {
    const end = this.text.indexOf('\n', offset);
    const start = offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
    return { start, end: end < 0 ? this.text.length : end };
  }

  private positionAt(offset: number): Position {
    const { line, character } = this.lines.positionAt(offset);
    return { line, character: line === 0 ? character + this.markLength : character };
  }
}
