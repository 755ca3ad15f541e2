import { PlanchetteError } from '../diagnostics/diagnostic';
import { FilterRegistry } from './filters';
import { loadPlugin } from './load';
import type { Plugin, PluginApp, PluginHelper } from './types';
import { PLUGIN_TIMEOUT_MS, Watchdog } from './watchdog';

export interface AddedHelper {
  readonly name: string;
  readonly plugin: string;
  readonly run: PluginHelper;
}

/** Starting up may mean loading a grammar or opening a database. */
const LIFE_CYCLE_FACTOR = 6;

/** The plugins of one site: their filters, their helpers and their life cycle. */
export class PluginHost {
  readonly watchdog: Watchdog;
  readonly filters: FilterRegistry;
  readonly helpers = new Map<string, AddedHelper>();
  private readonly active: Plugin[] = [];

  private constructor(private readonly timeout: number) {
    this.watchdog = new Watchdog(timeout);
    this.filters = new FilterRegistry(this.watchdog);
  }

  /** Activates each in turn. If one fails, those before it are deactivated again. */
  static async start(
    plugins: readonly (Plugin | string)[],
    builtInHelpers: readonly string[],
    timeout = PLUGIN_TIMEOUT_MS,
  ): Promise<PluginHost> {
    const host = new PluginHost(timeout);
    try {
      for (const given of plugins) await host.add(await loadPlugin(given), builtInHelpers);
      return host;
    } catch (error) {
      await host.stop().catch(() => undefined);
      throw error;
    }
  }

  /** Last in, first out. Every plugin is deactivated, and then the first failure is thrown. */
  async stop(): Promise<void> {
    const failures: unknown[] = [];
    for (const plugin of this.active.splice(0).reverse()) {
      await this.lifeCycle(plugin, 'deactivate').catch((error: unknown) => failures.push(error));
    }
    this.filters.clear();
    if (failures.length > 0) throw failures[0];
  }

  private async add(plugin: Plugin, builtInHelpers: readonly string[]): Promise<void> {
    const fail = (problem: string, hint: string): never => {
      const message = `The plugin "${plugin.name}" ${problem}.`;
      throw new PlanchetteError({ code: 'bad-plugin', message, hint });
    };
    if (this.active.some(({ name }) => name === plugin.name)) {
      fail('is given twice', 'Remove one, or rename it.');
    }
    for (const [name, run] of Object.entries(plugin.helpers ?? {})) {
      const owner = this.helpers.get(name)?.plugin;
      const isTaken = owner !== undefined || builtInHelpers.includes(name);
      if (isTaken && !plugin.replaces?.includes(name)) {
        const whose = owner ? `the plugin "${owner}" has too` : 'is built in';
        fail(`has a helper "${name}", which ${whose}`, `Rename it, or add replaces: ['${name}'].`);
      }
      this.helpers.set(name, { name, plugin: plugin.name, run });
    }
    for (const [hook, spec] of Object.entries(plugin.filters ?? {})) {
      this.filters.register(plugin, hook, spec);
    }
    await this.lifeCycle(plugin, 'activate');
    this.active.push(plugin);
  }

  private async lifeCycle(plugin: Plugin, part: 'activate' | 'deactivate'): Promise<void> {
    const change =
      (method: 'register' | 'unregister') =>
      (hook: string, ...spec: unknown[]): void =>
        this.filters[method](plugin, hook, spec.length > 1 ? spec : spec[0]);
    const app: PluginApp = {
      filters: { register: change('register'), unregister: change('unregister') },
    };
    const limit = this.timeout * LIFE_CYCLE_FACTOR;
    await this.watchdog.call({ plugin: plugin.name, part }, () => plugin[part]?.(app), limit);
  }
}
