import { PageAbort } from '../themes/limits';
import { isThenable } from './watchdog';

/** Ends a pass that cannot go on until a plugin's promise settles. */
export class Suspension extends PageAbort {
  constructor() {
    super({ code: 'suspended', message: 'The page is waiting for a plugin.' });
  }
}

type CallResult = { readonly value: unknown } | { readonly error: unknown };

/** One call to a plugin. */
export class Step {
  outcome: CallResult | undefined;
  waiting: Promise<unknown> | undefined;
  /** What the blocks that it rendered are waiting for. Until then, its result is discarded. */
  private blockedBy: Promise<unknown>[] = [];
  private readonly blocks = new Map<string, ReplayLog>();
  private readonly rendered = new Map<string, number>();

  begin(call: (step: Step) => unknown): void {
    this.blockedBy = [];
    this.rendered.clear();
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

  /** The log of a block that this call renders. `key` identifies each render of it. */
  block(key: string): ReplayLog {
    const count = (this.rendered.get(key) ?? 0) + 1;
    this.rendered.set(key, count);
    const replayLog = this.blocks.get(`${count} ${key}`) ?? new ReplayLog();
    this.blocks.set(`${count} ${key}`, replayLog);
    return replayLog;
  }

  startAgainAfter(pending: Promise<unknown>): never {
    this.blockedBy.push(pending);
    throw new Suspension();
  }

  private end(outcome: CallResult): Promise<unknown> | undefined {
    if (this.blockedBy.length === 0) this.outcome = outcome;
    else this.waiting = Promise.all(this.blockedBy).then(() => (this.waiting = undefined));
    return this.outcome ? undefined : this.waiting;
  }
}

/**
 * Lets synchronous templates use asynchronous plugins. A template is rendered in passes, and makes
 * the same calls in the same order each time. The log starts a call when it first meets it,
 * and gives later passes the result. With no promise there is one pass.
 */
export class ReplayLog {
  private readonly steps: Step[] = [];
  private position = 0;
  private waiting: Promise<unknown>[] = [];

  /** Returns the output, or a promise that settles when another pass can get further. */
  pass(render: () => string): string | Promise<unknown> {
    this.position = 0;
    this.waiting = [];
    try {
      const output = render();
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

  /** Call before what has been rendered so far is read again. */
  requireNoGaps(): void {
    if (this.waiting.length > 0) throw new Suspension();
  }
}
