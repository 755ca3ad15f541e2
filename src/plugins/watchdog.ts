import { createInterrupter } from '../limits/interrupter';
import { PageAbort } from '../themes/limits';
import { type Culprit, PluginError, threw } from './fault';

export const PLUGIN_TIMEOUT_MS = 5000;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** Calls plugins' code, and blames the right plugin when that throws, waits or loops. */
export class Watchdog {
  private readonly interrupt = createInterrupter();
  private running: Culprit | undefined;
  private isWatching = false;

  constructor(private readonly limit: number) {}

  /** Gives a promise only if the plugin did. */
  call(culprit: Culprit, code: () => unknown, limit = this.limit): unknown {
    const result = this.watch(() => {
      const outer = this.running;
      this.running = culprit;
      try {
        return code();
      } catch (error) {
        throw threw(culprit, error);
      } finally {
        this.running = outer;
      }
    }, limit);
    return isThenable(result) ? this.inTime(culprit, result, limit) : result;
  }

  /** Watching starts a thread, so a page wraps all its calls in one watch. */
  watch<Result>(job: () => Result, limit = this.limit): Result {
    if (this.isWatching) return job();
    let result: Result | undefined;
    this.isWatching = true;
    try {
      if (this.interrupt(() => void (result = job()), limit)) return result as Result;
      // An interrupted job skips its `finally` blocks, so `running` is still the one at fault.
      if (this.running) throw late(this.running, limit);
      throw new PageAbort({
        code: 'page-limit',
        message: `This page took over ${limit} ms to draw.`,
      });
    } finally {
      this.isWatching = false;
      this.running = undefined;
    }
  }

  private inTime(culprit: Culprit, result: PromiseLike<unknown>, limit: number): Promise<unknown> {
    let timer: NodeJS.Timeout;
    return new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(late(culprit, limit)), limit);
      result.then(resolve, (error: unknown) => reject(threw(culprit, error)));
    }).finally(() => clearTimeout(timer));
  }
}

function late(culprit: Culprit, limit: number): PluginError {
  return new PluginError(culprit, `did not finish % within ${limit} ms`);
}
