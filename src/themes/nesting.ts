import Handlebars from 'handlebars';
import type { Problem } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { MAX_NESTING } from './limits';

/** What we use of Handlebars' generated parser, which its types leave out. */
interface Parser {
  readonly terminals_: Readonly<Record<number, string>>;
  readonly lexer: {
    readonly yylloc: { readonly first_line: number; readonly first_column: number };
    setInput(source: string): void;
    lex(): number;
  };
}

const MAY_OPEN = /\{\{~?\s*(?:[#^]|else)|\(/g;
const OPENS = /^OPEN_(?:BLOCK|PARTIAL_BLOCK|INVERSE|SEXPR)$/;
const CLOSES = /^(?:OPEN_ENDBLOCK|CLOSE_SEXPR)$/;

/** Reads tokens and not the tree, since the parser's time grows with the square of the depth. */
export function nestingProblem(source: string, file: string): Problem | undefined {
  if ((source.match(MAY_OPEN)?.length ?? 0) <= MAX_NESTING) return undefined;
  const { lexer, terminals_: names } = (Handlebars as unknown as { Parser: Parser }).Parser;
  const next = (): string => {
    try {
      return names[lexer.lex()] ?? 'EOF';
    } catch {
      // The parser reports this.
      return 'EOF';
    }
  };
  const outerDepths: number[] = [];
  let depth = 0;
  lexer.setInput(source);
  for (let token = next(); token !== 'EOF'; token = next()) {
    if (OPENS.test(token)) outerDepths.push(depth++);
    else if (CLOSES.test(token)) depth = outerDepths.pop() ?? 0;
    else if (token === 'OPEN_INVERSE_CHAIN') depth++;
    if (depth <= MAX_NESTING) continue;
    return {
      code: 'template-too-deep',
      message: `Blocks and subexpressions are nested more than ${MAX_NESTING} deep here, which is the limit.`,
      hint: 'Close some blocks earlier. Each {{else if}} of a chain counts as a level.',
      ...placeAt(file, source, lexer.yylloc.first_line, lexer.yylloc.first_column + 1),
    };
  }
  return undefined;
}
