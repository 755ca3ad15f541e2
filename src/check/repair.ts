import type { Template } from '../themes/template';
import type { Tag } from './tags';

/** Offsets count in the file's text as it is read: with no byte-order mark, and with `\n` ending each line. */
export interface TextEdit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The file does not exist yet, and is made with this text. */
  readonly isNewFile?: boolean;
}

/** A change that would remove a finding. An editor offers each, and `check --fix` makes the safe ones. */
export interface Repair {
  /** For a menu: `Change to "title"`. */
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** It cannot be other than what the author wants. A guess at a name is not safe. */
  readonly isSafe?: boolean;
}

export function offsetIn({ source }: Template, { line, column }: hbs.AST.Position): number {
  return source.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column);
}

export function textAt(template: Template, loc: hbs.AST.SourceLocation): string {
  return template.source.slice(offsetIn(template, loc.start), offsetIn(template, loc.end));
}

export function replacing(template: Template, loc: hbs.AST.SourceLocation, text: string): TextEdit {
  const [start, end] = [offsetIn(template, loc.start), offsetIn(template, loc.end)];
  return { file: template.file, start, end, text };
}

export function changeTo(template: Template, loc: hbs.AST.SourceLocation, text: string): Repair {
  return { title: `Change to ${text}`, edits: [replacing(template, loc, text)] };
}

/** As `changeTo`, and where the name opens a block, also in the tag that closes it. */
export function renaming(
  template: Template,
  { kind, node }: Tag,
  loc: hbs.AST.SourceLocation,
  text: string,
): Repair {
  const repair = changeTo(template, loc, text);
  if (kind !== 'block' || (node as hbs.AST.BlockStatement).path.loc !== loc) return repair;
  const old = textAt(template, loc);
  const start = template.source.lastIndexOf(old, offsetIn(template, node.loc.end) - old.length);
  // The block of an `{{else name}}` has no closing tag of its own.
  if (/^\{\{~?\s*else/.test(textAt(template, node.loc))) return repair;
  return {
    ...repair,
    edits: [...repair.edits, { file: template.file, start, end: start + old.length, text }],
  };
}
