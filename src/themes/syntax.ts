import Handlebars from 'handlebars';
import { messageOf, PlanchetteError, type Problem } from '../diagnostics/diagnostic';
import { placeAt, placeAtOffset } from '../diagnostics/place';
import { fieldsOf } from '../util/values';
import { nestingProblem } from './nesting';

export type Program = hbs.AST.Program;
export type Statement = hbs.AST.Statement;

const COMMENT_OR_BLOCK_TAG = /\{\{~?!--[^]*?--~?\}\}|\{\{~?(#[>*]?|\^|\/)\s*([^\s}~]+)/g;

/** Every node knows its file, so that a helper can say where it was called. */
export function parseTemplate(source: string, file: string): Program {
  const tooDeep = nestingProblem(source, file);
  if (tooDeep) throw new PlanchetteError(tooDeep);
  try {
    return Handlebars.parseWithoutProcessing(source, { srcName: file });
  } catch (error) {
    throw new PlanchetteError(unbalancedBlock(source, file) ?? parserProblem(error, source, file));
  }
}

/** The parser notices an unclosed block far from its cause, so look for that first. */
function unbalancedBlock(source: string, file: string): Problem | undefined {
  const open: { name: string; offset: number }[] = [];
  const problem = (offset: number, message: string, hint: string): Problem => ({
    ...{ code: 'template-syntax', message, hint },
    ...placeAtOffset(file, source, offset),
  });
  const unclosed = ({ name, offset }: (typeof open)[number]): Problem =>
    problem(offset, `{{#${name}}} is never closed.`, `Add {{/${name}}} where the block ends.`);

  for (const { 1: mark, 2: name = '', index } of source.matchAll(COMMENT_OR_BLOCK_TAG)) {
    if (!mark || source[index - 1] === '\\' || source[index - 1] === '{') continue;
    if (mark !== '/') {
      open.push({ name, offset: index });
      continue;
    }
    const last = open.pop();
    if (last?.name === name) continue;
    if (!last) return problem(index, `{{/${name}}} closes no block.`, 'Remove it, or open one.');
    if (open.some((block) => block.name === name)) return unclosed(last);
    const { line } = placeAtOffset(file, source, last.offset);
    const message = `{{/${name}}} does not match {{#${last.name}}} on line ${line}.`;
    return problem(index, message, `Did you mean {{/${last.name}}}?`);
  }
  const last = open.pop();
  return last && unclosed(last);
}

function parserProblem(error: unknown, source: string, file: string): Problem {
  const message = messageOf(error);
  const { lineNumber, column } = fieldsOf(error);
  if (typeof lineNumber === 'number') {
    const place = placeAt(file, source, lineNumber, Number(column) + 1);
    return { code: 'template-syntax', message: `${message.replace(/ - \d+:\d+$/, '')}.`, ...place };
  }
  // The parser's errors carry no column, but its lexer is still at the bad token.
  const at = fieldsOf(fieldsOf(fieldsOf(fieldsOf(Handlebars).Parser).lexer).yylloc);
  const offset = offsetOf(source, Number(at.first_line) || 1, Number(at.first_column) || 0);
  const found = /got '(\w+)'$/.exec(message)?.[1];
  const tagStart = source.lastIndexOf('{{', found?.startsWith('OPEN') ? offset - 1 : offset);
  const isStrayElse = found === 'INVERSE' || found === 'OPEN_INVERSE_CHAIN';
  return {
    code: 'template-syntax',
    message: isStrayElse ? 'This {{else}} is in no block.' : 'This tag cannot be read.',
    hint: isStrayElse
      ? 'Remove it, or move it into one.'
      : 'Check its braces, quotes and brackets.',
    ...placeAtOffset(file, source, isStrayElse ? offset : Math.max(0, tagStart)),
  };
}

function offsetOf(source: string, line: number, column: number): number {
  return source.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column);
}
