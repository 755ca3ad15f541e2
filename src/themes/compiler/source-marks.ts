import type { Program, Statement } from '../syntax';

/**
 * Marks in a template's output say where each part came from. They are made of Unicode's
 * noncharacters, which no text should hold, and are taken out again before the page is sent.
 */
const MARK = /\uFDD0(?:([et])(\d+),(\d+),(\d+))?\uFDD1/g;
const TAG_END = '\uFDD0\uFDD1';
/** Of an element, whose name may come from the tag that follows. */
const ELEMENT_START = /<(?=[a-z]|\s*$)/gi;

/** The template is given by its position among the theme's files. Lines and columns count from 1. */
export interface SourcePosition {
  readonly template: number;
  readonly line: number;
  readonly column: number;
}

/** An element that a template spells out starts here, or what a tag prints starts or ends. */
export interface SourceMark {
  /** In the output without its marks. */
  readonly offset: number;
  readonly kind: 'element' | 'tag' | 'end';
  readonly position: SourcePosition;
}

/** Returns a copy of the tree that prints the same, with marks. */
export function withSourceMarks(program: Program, template: number): Program {
  return { ...program, body: program.body.flatMap((each) => markStatement(each, template)) };
}

export function withoutSourceMarks(output: string): string {
  return output.replace(MARK, '');
}

export function readSourceMarks(output: string): { text: string; marks: SourceMark[] } {
  const marks: SourceMark[] = [];
  let removed = 0;
  for (const { 0: whole, 1: sign, 2: template, 3: line, 4: column, index } of output.matchAll(
    MARK,
  )) {
    const kind = sign === undefined ? 'end' : sign === 'e' ? 'element' : 'tag';
    const position = { template: Number(template), line: Number(line), column: Number(column) };
    marks.push({ offset: index - removed, kind, position });
    removed += whole.length;
  }
  return { text: withoutSourceMarks(output), marks };
}

function markStatement(statement: Statement, template: number): Statement[] {
  const { type, loc } = statement;
  if (type === 'CommentStatement' || type === 'Decorator') return [statement];
  if (type === 'ContentStatement') {
    return [textAt(markElements(statement as hbs.AST.ContentStatement, template), loc)];
  }
  const { program, inverse } = statement as Partial<hbs.AST.BlockStatement>;
  const marked = {
    ...statement,
    program: program && withSourceMarks(program, template),
    inverse: inverse && withSourceMarks(inverse, template),
  };
  // An inline partial prints nothing where it is defined.
  if (type === 'DecoratorBlock') return [marked];
  const start = mark('t', { template, line: loc.start.line, column: loc.start.column + 1 });
  return [textAt(start, loc), marked, textAt(TAG_END, loc)];
}

/** `value` is `original` less some white space at its ends, so they have the same `<`s. */
function markElements(content: hbs.AST.ContentStatement, template: number): string {
  const original = String(content.original);
  const starts = original.matchAll(ELEMENT_START);
  let { line } = content.loc.start;
  let lineStart = -content.loc.start.column;
  let scanned = 0;
  return content.value.replace(ELEMENT_START, () => {
    const offset = starts.next().value?.index ?? scanned;
    for (; scanned < offset; scanned++) {
      if (original[scanned] === '\n') [line, lineStart] = [line + 1, scanned + 1];
    }
    return `${mark('e', { template, line, column: offset - lineStart + 1 })}<`;
  });
}

function mark(sign: string, { template, line, column }: SourcePosition): string {
  return `\uFDD0${sign}${template},${line},${column}\uFDD1`;
}

function textAt(value: string, loc: hbs.AST.SourceLocation): Statement {
  return { type: 'ContentStatement', value, original: value, loc } as Statement;
}
