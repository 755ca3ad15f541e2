import type { BlockCounts } from '../../themes/compiler/block-counts';
import type { Program, Statement } from '../../themes/syntax';
import type { Template } from '../../themes/template';
import type { Theme } from '../../themes/theme';

export interface BlockCoverage {
  readonly line: number;
  /** How often its body was rendered, and its else. Undefined if no page came to the block. */
  readonly taken: readonly (number | undefined)[];
}

export interface FileCoverage {
  readonly template: Template;
  /** How often each line that has a tag or text was rendered, in the order of the lines. */
  readonly lines: readonly (readonly [line: number, count: number])[];
  readonly blocks: readonly BlockCoverage[];
}

/** These always render their body, so they are no choice between two branches. */
const UNCONDITIONAL = ['contentFor', 'link'];

/** Of every template and partial. One that cannot be parsed has no lines. */
export function coverageOf(theme: Theme, counts: BlockCounts): FileCoverage[] {
  return [...theme.files.values()].map((template) => {
    const lines = new Map<number, number>();
    const blocks: BlockCoverage[] = [];
    const visit = (program: Program): void => {
      const count = counts.runs.get(program) ?? 0;
      for (const statement of program.body) {
        for (const line of linesOf(statement))
          lines.set(line, Math.max(count, lines.get(line) ?? 0));
        const block = statement as hbs.AST.BlockStatement;
        if (statement.type === 'BlockStatement' && !UNCONDITIONAL.includes(block.path.original)) {
          const taken = branchesOf(block, counts).map((each) => (count > 0 ? each : undefined));
          blocks.push({ line: block.loc.start.line, taken });
        }
        for (const inner of [block.program, block.inverse]) if (inner) visit(inner);
      }
    };
    if (!template.loadError()) visit(counts.trees.get(template.file) ?? template.program());
    return { template, lines: [...lines].sort(([a], [b]) => a - b), blocks };
  });
}

/** A branch that is not written is taken whenever the other is skipped. */
function branchesOf({ program, inverse }: hbs.AST.BlockStatement, counts: BlockCounts): number[] {
  const taken = (branch: Program | undefined, other: Program): number =>
    (branch ? counts.runs.get(branch) : counts.skips.get(other)) ?? 0;
  return [taken(program, inverse), taken(inverse, program)];
}

function linesOf(statement: Statement): number[] {
  const { line } = statement.loc.start;
  if (statement.type === 'CommentStatement') return [];
  if (statement.type !== 'ContentStatement') return [line];
  const text = String((statement as hbs.AST.ContentStatement).original);
  return text.split('\n').flatMap((each, at) => (each.trim() ? line + at : []));
}
