import type { Program } from '../syntax';

/** How often each file, block and `{{else}}` of a theme has been rendered. */
export class BlockCounts {
  /** The tree that was compiled, by its file. The other maps hold its nodes. */
  readonly trees = new Map<string, Program>();
  readonly runs = new Map<Program, number>();
  /** How often a block's tag was passed without rendering its body, or its `{{else}}`. */
  readonly skips = new Map<Program, number>();
  private ranInside = new Set<Program>();

  /** Counts one render of `program`. */
  count(program: Program, render: () => unknown): unknown {
    const outer = this.ranInside.add(program);
    const inner = (this.ranInside = new Set());
    try {
      const output = render();
      increase(this.runs, program, 1);
      for (const statement of program.body) {
        const { program: body, inverse } = statement as Partial<hbs.AST.BlockStatement>;
        for (const branch of [body, inverse])
          if (branch && !inner.has(branch)) increase(this.skips, branch, 1);
      }
      return output;
    } finally {
      this.ranInside = outer;
    }
  }

  add({ trees, runs, skips }: BlockCounts): void {
    for (const [file, tree] of trees) this.trees.set(file, tree);
    for (const [program, count] of runs) increase(this.runs, program, count);
    for (const [program, count] of skips) increase(this.skips, program, count);
  }

  clear(): void {
    for (const map of [this.trees, this.runs, this.skips]) map.clear();
  }
}

function increase(counts: Map<Program, number>, program: Program, by: number): void {
  counts.set(program, (counts.get(program) ?? 0) + by);
}
