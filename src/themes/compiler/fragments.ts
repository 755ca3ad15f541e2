import type { HelperFactsOf, CacheabilityChecker, KnownData } from './dependence';
import { SITE_FRAGMENT } from './hooks';
import type { Program, Statement } from '../syntax';

type Block = hbs.AST.BlockStatement;

/**
 * The helper that renders a loop item's fragment, given the fragment's number and whether it reads
 * its position. The space in its name keeps a theme from calling it as `{{name}}`.
 */
export const ITEM_FRAGMENT = 'item fragment';
/** The option that marks a `{{#get}}`. */
export const QUERY_FRAGMENT = 'query fragment';

/** Fields whose block, like a loop's, has one tag or author as its scope. */
const ITEM_FIELDS = ['primary_tag', 'primary_author'];

/**
 * Marks and numbers the fragments of a template that can be cached: those that read only the site,
 * only a loop's item, or only a query's results.
 */
export class FragmentMarker {
  private count = 0;

  constructor(
    private readonly checker: CacheabilityChecker,
    private readonly factsOf: HelperFactsOf,
  ) {}

  /** Returns a marked copy of the tree. */
  mark(program: Program, outerNames: readonly string[] = []): Program {
    const names = [...outerNames, ...(program.blockParams ?? [])];
    const siteOnly: KnownData = { scope: false, position: false, outerNames: names };
    const body: Statement[] = [];
    let run: Statement[] = [];
    const endRun = (): void => {
      body.push(...(run.every(isText) ? run : [wrap(SITE_FRAGMENT, [this.count++], run)]));
      run = [];
    };
    for (const statement of program.body) {
      if (this.checker.isCacheable(statement, siteOnly)) {
        run.push(statement);
      } else {
        endRun();
        const isBlock = statement.type === 'BlockStatement';
        body.push(isBlock ? this.markBlock(statement as Block, siteOnly) : statement);
      }
    }
    endRun();
    return { ...program, body };
  }

  private markBlock(block: Block, siteOnly: KnownData): Block {
    const { program, inverse, hash, loc } = block;
    const { outerNames } = siteOnly;
    const marked = {
      ...block,
      program: program && (this.asItem(block, outerNames) ?? this.mark(program, outerNames)),
      inverse: inverse && this.mark(inverse, outerNames),
    };
    if (!this.variesByFilterAlone(block, siteOnly)) return marked;
    const pair = { type: 'HashPair', key: QUERY_FRAGMENT, value: literal(this.count++, loc), loc };
    return { ...marked, hash: { ...hash, pairs: [...hash.pairs, pair as hbs.AST.HashPair] } };
  }

  private asItem({ path, program }: Block, outerNames: readonly string[]): Program | undefined {
    const isCacheable = (position: boolean): boolean =>
      this.checker.isCacheable(program, { scope: true, position, outerNames });
    const hasItem =
      this.factsOf(path.original)?.setsPosition || ITEM_FIELDS.includes(path.original);
    if (!hasItem || program.body.every(isText)) return undefined;
    // The second name in `as |item key|` is a position too.
    const readsPosition = program.blockParams?.length > 1 || !isCacheable(false);
    if (readsPosition && !isCacheable(true)) return undefined;
    return { ...program, body: [wrap(ITEM_FRAGMENT, [this.count++, readsPosition], program.body)] };
  }

  private variesByFilterAlone(block: Block, siteOnly: KnownData): boolean {
    const filterOption = this.factsOf(block.path.original)?.filterOption;
    if (!filterOption || !block.hash) return false;
    const pairs = block.hash.pairs.filter(
      ({ key, value }) => key !== filterOption || value.type !== 'StringLiteral',
    );
    const unfiltered: Block = { ...block, hash: { ...block.hash, pairs } };
    return this.checker.isCacheable(unfiltered, siteOnly);
  }
}

function isText({ type }: Statement): boolean {
  return type === 'ContentStatement' || type === 'CommentStatement';
}

function literal(value: number | boolean, loc: hbs.AST.SourceLocation): hbs.AST.Expression {
  const type = typeof value === 'number' ? 'NumberLiteral' : 'BooleanLiteral';
  return { type, value, original: value, loc } as hbs.AST.Expression;
}

/** An error in the fragment as a whole is reported at its first tag. */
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
