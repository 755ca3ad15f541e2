import type { Independence, Known } from './dependence';

type Program = hbs.AST.Program;
type Statement = hbs.AST.Statement;

/** The helpers that marked pieces are drawn through. Their names cannot be typed as `{{name}}`. */
export const SITE_FRAGMENT = 'site fragment';
export const ITEM_FRAGMENT = 'item fragment';

/**
 * Marks the pieces of a template that can be drawn once and kept: those that read only the site,
 * and loop bodies that read only their item. The tree that is given stays as it is.
 */
export function markFragments(
  program: Program,
  independence: Independence,
  outerNames: readonly string[] = [],
): Program {
  const names = [...outerNames, ...(program.blockParams ?? [])];
  const nothing: Known = { scope: false, position: false, outerNames: names };
  const body: Statement[] = [];
  let run: Statement[] = [];
  const endRun = (): void => {
    body.push(...(run.every(isText) ? run : [wrap(SITE_FRAGMENT, run)]));
    run = [];
  };
  for (const statement of program.body) {
    if (independence.holds(statement, nothing)) {
      run.push(statement);
    } else {
      endRun();
      body.push(
        statement.type === 'BlockStatement'
          ? markInside(statement as hbs.AST.BlockStatement, independence, names)
          : statement,
      );
    }
  }
  endRun();
  return { ...program, body };
}

function markInside(
  block: hbs.AST.BlockStatement,
  independence: Independence,
  outerNames: readonly string[],
): hbs.AST.BlockStatement {
  const mark = (inner: Program): Program => inner && markFragments(inner, independence, outerNames);
  const { path, program, inverse } = block;
  const isOverItems =
    path.original === 'foreach' &&
    program?.body.some((each) => !isText(each)) &&
    independence.holds(program, { scope: true, position: true, outerNames });
  return {
    ...block,
    program: isOverItems
      ? { ...program, body: [wrap(ITEM_FRAGMENT, program.body)] }
      : mark(program),
    inverse: mark(inverse),
  };
}

function isText({ type }: Statement): boolean {
  return type === 'ContentStatement' || type === 'CommentStatement';
}

/** The first tag's place identifies the fragment. */
function wrap(helper: string, body: Statement[]): Statement {
  const { loc } = body.find((each) => !isText(each)) as Statement;
  const path = {
    type: 'PathExpression',
    data: false,
    depth: 0,
    parts: [helper],
    original: helper,
    loc,
  };
  const hash = { type: 'Hash', pairs: [], loc };
  return {
    type: 'BlockStatement',
    path,
    params: [],
    hash,
    program: { type: 'Program', body, loc },
    loc,
  } as Statement;
}
