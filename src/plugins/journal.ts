import { PageAbort } from '../themes/limits';
import { isThenable } from './watchdog';

/** Ends a pass that cannot go on until some plugin has answered. */
export class Suspension extends PageAbort {
  constructor() {
    super({ code: 'suspended', message: 'The page is waiting for a plugin.' });
  }
}

type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** One call to a plugin. */
export class Step {
  outcome: Outcome | undefined;
  waiting: Promise<unknown> | undefined;
  /** What the blocks that it drew are waiting for. Until they have it, its result is worthless. */
  private blockedBy: Promise<unknown>[] = [];
  private readonly blocks = new Map<string, Journal>();
  private readonly drawn = new Map<string, number>();

  begin(call: (step: Step) => unknown): void {
    this.blockedBy = [];
    this.drawn.clear();
    try {
      const result = call(this);
      if (!isThenable(result)) return void this.end({ value: result });
      this.waiting = Promise.resolve(result).then(
        (value) => this.end({ value }),
        (error: unknown) => this.end({ error }),
      );
    } catch (error) {
      void this.end({ error });
    }
  }

  /** The journal of a block that this call draws. `key` tells its drawings apart. */
  block(key: string): Journal {
    const count = (this.drawn.get(key) ?? 0) + 1;
    this.drawn.set(key, count);
    const journal = this.blocks.get(`${count} ${key}`) ?? new Journal();
    this.blocks.set(`${count} ${key}`, journal);
    return journal;
  }

  startAgainAfter(answers: Promise<unknown>): never {
    this.blockedBy.push(answers);
    throw new Suspension();
  }

  private end(outcome: Outcome): Promise<unknown> | undefined {
    if (this.blockedBy.length === 0) this.outcome = outcome;
    else this.waiting = Promise.all(this.blockedBy).then(() => (this.waiting = undefined));
    return this.outcome ? undefined : this.waiting;
  }
}

/**
 * Lets synchronous templates use asynchronous plugins. A template is drawn in passes, and makes
 * the same calls in the same order each time. The journal starts a call when it first meets it,
 * and gives later passes the answer. With no promise there is one pass.
 */
export class Journal {
  private readonly steps: Step[] = [];
  private position = 0;
  private waiting: Promise<unknown>[] = [];

  /** The drawing, or a promise that another pass will get further. */
  pass(draw: () => string): string | Promise<unknown> {
    this.position = 0;
    this.waiting = [];
    try {
      const output = draw();
      if (this.waiting.length === 0) return output;
    } catch (error) {
      if (!(error instanceof Suspension)) throw error;
    }
    return Promise.all(this.waiting);
  }

  /** A result that is only printed leaves a gap, so that the calls after it start meanwhile. */
  result(
    call: (step: Step) => unknown,
    isOnlyPrinted: () => boolean,
  ): { value: unknown } | undefined {
    const step = (this.steps[this.position++] ??= new Step());
    if (!step.outcome && !step.waiting) step.begin(call);
    if (step.outcome) {
      if ('error' in step.outcome) throw step.outcome.error;
      return step.outcome;
    }
    this.waiting.push(step.waiting as Promise<unknown>);
    if (isOnlyPrinted()) return undefined;
    throw new Suspension();
  }

  /** Call before what has been drawn so far is read again. */
  requireNoGaps(): void {
    if (this.waiting.length > 0) throw new Suspension();
  }
}
