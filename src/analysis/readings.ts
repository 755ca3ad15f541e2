import type { Program } from '../themes/syntax';
import type { Interner } from './interner';
import type { Scope } from './scope';

/**
 * What a stretch of template can print: helpers by their names, fields by theirs with a dot before,
 * and `*` where a plugin or a computed partial may print anything. It also holds the files that were
 * entered, with `>` before, and the contexts that were tested, with `?`.
 */
export type Output = Set<string>;

interface Reading {
  readonly contexts: readonly string[];
  readonly output: Output;
}

/** Past this many, a partial's scope counts as unknown: arguments can double them at each level. */
const MAX_SCOPES_OF_A_PARTIAL = 200;

/** Remembers with which scopes each file and inline partial has been read, and what it printed. */
export class Readings {
  private readonly byProgram = new Map<Program, Map<string, Reading[]>>();

  constructor(private readonly interner: Interner) {}

  hasTooMany(program: Program): boolean {
    return (this.byProgram.get(program)?.size ?? 0) >= MAX_SCOPES_OF_A_PARTIAL;
  }

  /** An earlier reading's output, or an empty one to fill. With no `scope`, any reading will do. */
  outputFor(program: Program, scope: Scope | undefined): { output: Output; isNew: boolean } {
    const known = this.byProgram.get(program) ?? new Map<string, Reading[]>();
    this.byProgram.set(program, known);
    const key = scope ? this.keyOf(scope) : '';
    const [alike, contexts] = [known.get(key) ?? [], scope?.contexts ?? []];
    const earlier = alike.find((each) => holdsFor(each, contexts));
    if (earlier) return { output: earlier.output, isNew: false };
    // Stored before it is filled, which ends a recursion.
    const output: Output = new Set();
    known.set(key, [...alike, { contexts, output }]);
    return { output, isNew: true };
  }

  private keyOf(scope: Scope): string {
    const { stack, variables, blockParams, contexts, inlinePartials, partialBlock } = scope;
    const { interner } = this;
    const closures = [...inlinePartials.values()].map(({ program }) => interner.idOf(program));
    const types = [...stack, ...[...blockParams.values()].map(({ type }) => type)];
    const data = types.map((type) => interner.keyOf(type));
    const parts = [
      data,
      interner.idOf(variables),
      !contexts,
      closures,
      interner.idOf(partialBlock),
    ];
    return parts.join(' ');
  }
}

/** A file reads alike under other contexts, unless it tests one in which they differ. */
function holdsFor({ contexts: earlier, output }: Reading, contexts: readonly string[]): boolean {
  const isAlike = (name: string): boolean =>
    earlier.includes(name) === contexts.includes(name) || !output.has(`?${name}`);
  return earlier.every(isAlike) && contexts.every(isAlike);
}
