import { createInterrupter } from '../util/interrupter';
import { PageAbort } from '../themes/limits';
import { type PluginCall, PluginError, toPluginError } from './plugin-error';

export const PLUGIN_TIMEOUT_MS = 5000;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** Calls plugins' code, and names the right plugin when it throws, hangs or loops. */
export class Watchdog {
  private readonly interrupt = createInterrupter();
  private running: PluginCall | undefined;
  private isWatching = false;

  constructor(private readonly limit: number) {}

  /** Returns a promise only if the plugin did. */
  call(pluginCall: PluginCall, code: () => unknown, limit = this.limit): unknown {
    const result = this.watch(() => {
      const outer = this.running;
      this.running = pluginCall;
      try {
        return code();
      } catch (error) {
        throw toPluginError(pluginCall, error);
      } finally {
        this.running = outer;
      }
    }, limit);
    return isThenable(result) ? this.withTimeout(pluginCall, result, limit) : result;
  }

  /** Watching starts a thread, so a page wraps all its calls in one watch. */
  watch<Result>(job: () => Result, limit = this.limit): Result {
    if (this.isWatching) return job();
    let result: Result | undefined;
    this.isWatching = true;
    try {
      if (this.interrupt(() => void (result = job()), limit)) return result as Result;
      // An interrupted job skips its `finally` blocks, so `running` is still the call that timed out.
      if (this.running) throw timeoutError(this.running, limit);
      throw new PageAbort({
        code: 'page-limit',
        message: `This page took over ${limit} ms to render.`,
      });
    } finally {
      this.isWatching = false;
      this.running = undefined;
    }
  }

  private withTimeout(
    pluginCall: PluginCall,
    result: PromiseLike<unknown>,
    limit: number,
  ): Promise<unknown> {
    let timer: NodeJS.Timeout;
    return new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(timeoutError(pluginCall, limit)), limit);
      result.then(resolve, (error: unknown) => reject(toPluginError(pluginCall, error)));
    }).finally(() => clearTimeout(timer));
  }
}

function timeoutError(pluginCall: PluginCall, limit: number): PluginError {
  return new PluginError(pluginCall, `did not finish % within ${limit} ms`);
}
