import { PageAbort } from '../themes/limits';
import type { PluginChange } from './filters';
import type { PluginHost } from './host';
import { ReplayLog, type Step } from './replay-log';
import type { Hook, Hooks, PluginPage, Post } from './types';

const MAX_PASSES = 1000;

/** Runs a site's plugins for one page. */
export class PagePlugins {
  /** What the first `{{body_class}}` printed. */
  bodyClasses: readonly string[] | undefined;
  private replayLog = new ReplayLog();

  constructor(
    readonly host: PluginHost,
    public page: PluginPage,
    readonly changes?: PluginChange[],
  ) {}

  /** For a hook outside the template. */
  async filter<Name extends Hook>(
    hook: Name,
    value: Hooks[Name],
    post?: Post,
  ): Promise<Hooks[Name]> {
    return (await this.apply(hook, value, post)) as Hooks[Name];
  }

  /** For a hook inside the template. Undefined while the result is pending. */
  filterInPass<Name extends Hook>(
    hook: Name,
    value: Hooks[Name],
    isOnlyPrinted: () => boolean,
    post?: Post,
  ): Hooks[Name] | undefined {
    if (!this.host.filters.has(hook)) return value;
    const result = this.result(() => this.apply(hook, value, post), isOnlyPrinted);
    return result?.value as Hooks[Name] | undefined;
  }

  result(...call: Parameters<ReplayLog['result']>): ReturnType<ReplayLog['result']> {
    return this.replayLog.result(...call);
  }

  requireNoGaps(): void {
    this.replayLog.requireNoGaps();
  }

  /** Renders again until no plugin's result is pending. */
  async render(render: () => string): Promise<string> {
    const { replayLog } = this;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const output = this.host.watchdog.watch(() => replayLog.pass(render));
      if (typeof output === 'string') return output;
      await output;
    }
    throw new PageAbort({
      code: 'page-limit',
      message: `This page waits for plugins more than ${MAX_PASSES} times, one after another.`,
      hint: 'Fetch the values once, in a posts filter.',
    });
  }

  /** Renders the block of a plugin's helper. If the block must wait, the helper is started again. */
  renderBlock(step: Step, key: string, render: () => string): string {
    const outer = this.replayLog;
    const inner = (this.replayLog = step.block(key));
    try {
      const output = inner.pass(render);
      return typeof output === 'string' ? output : step.startAgainAfter(output);
    } finally {
      this.replayLog = outer;
    }
  }

  private apply(hook: Hook, value: unknown, post?: Post): unknown {
    return this.host.filters.apply(
      hook,
      value,
      post ? { ...this.page, post } : this.page,
      this.changes,
    );
  }
}
