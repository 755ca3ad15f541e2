import type { HelperFactsOf, Independence, Known } from './dependence';
import { KEPT_TEXT } from './hooks';
import type { Program, Statement } from '../syntax';

type Block = hbs.AST.BlockStatement;

/**
 * The helpers that marked pieces are rendered through. Their names cannot be typed as `{{name}}`. Each
 * is given the piece's number; the second also whether the piece reads its position in a loop.
 */
export const SITE_FRAGMENT = KEPT_TEXT;
export const ITEM_FRAGMENT = 'item fragment';
/** The option that marks a `{{#get}}`. */
export const QUERY_FRAGMENT = 'query fragment';

/** Fields whose block, like a loop's, has one tag or author as its scope. */
const ITEM_FIELDS = ['primary_tag', 'primary_author'];

/**
 * Marks the pieces of a theme's templates that can be rendered once and kept: those that read only the
 * site, only a loop's item, or only a query's results. Each gets a number of its own.
 */
export class FragmentMarker {
  private count = 0;

  constructor(
    private readonly independence: Independence,
    private readonly factsOf: HelperFactsOf,
  ) {}

  /** The tree that is given stays as it is. */
  mark(program: Program, outerNames: readonly string[] = []): Program {
    const names = [...outerNames, ...(program.blockParams ?? [])];
    const nothing: Known = { scope: false, position: false, outerNames: names };
    const body: Statement[] = [];
    let run: Statement[] = [];
    const endRun = (): void => {
      body.push(...(run.every(isText) ? run : [wrap(SITE_FRAGMENT, [this.count++], run)]));
      run = [];
    };
    for (const statement of program.body) {
      if (this.independence.holds(statement, nothing)) {
        run.push(statement);
      } else {
        endRun();
        const isBlock = statement.type === 'BlockStatement';
        body.push(isBlock ? this.markBlock(statement as Block, nothing) : statement);
      }
    }
    endRun();
    return { ...program, body };
  }

  private markBlock(block: Block, nothing: Known): Block {
    const { program, inverse, hash, loc } = block;
    const { outerNames } = nothing;
    const marked = {
      ...block,
      program: program && (this.asItem(block, outerNames) ?? this.mark(program, outerNames)),
      inverse: inverse && this.mark(inverse, outerNames),
    };
    if (!this.variesByFilterAlone(block, nothing)) return marked;
    const pair = { type: 'HashPair', key: QUERY_FRAGMENT, value: literal(this.count++, loc), loc };
    return { ...marked, hash: { ...hash, pairs: [...hash.pairs, pair as hbs.AST.HashPair] } };
  }

  private asItem({ path, program }: Block, outerNames: readonly string[]): Program | undefined {
    const holds = (position: boolean): boolean =>
      this.independence.holds(program, { scope: true, position, outerNames });
    const hasItem =
      this.factsOf(path.original)?.setsPosition || ITEM_FIELDS.includes(path.original);
    if (!hasItem || program.body.every(isText)) return undefined;
    // The second name in `as |item key|` is a position too.
    const readsPosition = program.blockParams?.length > 1 || !holds(false);
    if (readsPosition && !holds(true)) return undefined;
    return { ...program, body: [wrap(ITEM_FRAGMENT, [this.count++, readsPosition], program.body)] };
  }

  private variesByFilterAlone(block: Block, nothing: Known): boolean {
    const filterOption = this.factsOf(block.path.original)?.filterOption;
    if (!filterOption || !block.hash) return false;
    const pairs = block.hash.pairs.filter(
      ({ key, value }) => key !== filterOption || value.type !== 'StringLiteral',
    );
    const unfiltered: Block = { ...block, hash: { ...block.hash, pairs } };
    return this.independence.holds(unfiltered, nothing);
  }
}

function isText({ type }: Statement): boolean {
  return type === 'ContentStatement' || type === 'CommentStatement';
}

function literal(value: number | boolean, loc: hbs.AST.SourceLocation): hbs.AST.Expression {
  const type = typeof value === 'number' ? 'NumberLiteral' : 'BooleanLiteral';
  return { type, value, original: value, loc } as hbs.AST.Expression;
}

/** A mistake in rendering the piece as a whole is placed at its first tag. */
function wrap(helper: string, args: (number | boolean)[], body: Statement[]): Statement {
  const { loc } = body.find((each) => !isText(each)) as Statement;
  const path = {
    type: 'PathExpression',
    data: false,
    depth: 0,
    parts: [helper],
    original: helper,
    loc,
  };
  return {
    type: 'BlockStatement',
    path,
    params: args.map((value) => literal(value, loc)),
    program: { type: 'Program', body, loc },
    loc,
  } as Statement;
}
