import { isDeepStrictEqual } from 'node:util';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { isRecord, ownEntry } from '../util/values';
import { PluginError } from './plugin-error';
import type { Hook, Plugin, PluginPage } from './types';
import { isThenable, type Watchdog } from './watchdog';

export interface PluginChange {
  readonly plugin: string;
  readonly hook: string;
  readonly before: unknown;
  readonly after: unknown;
}

interface RegisteredFilter {
  readonly plugin: Plugin;
  readonly priority: number;
  readonly filter: (this: Plugin, value: unknown, page: PluginPage) => unknown;
}

type ExpectedValue = readonly [description: string, test: (value: unknown) => boolean];

const DEFAULT_PRIORITY = 5;

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = (test: ExpectedValue[1], value: unknown): boolean =>
  Array.isArray(value) && value.every(test);
const isFeedItem = (item: unknown): boolean =>
  isRecord(item) &&
  ['title', 'description', 'url', 'guid', 'date', 'html'].every((key) => isText(item[key])) &&
  isListOf(isText, item.categories);
const isFeed = (feed: unknown): boolean =>
  isRecord(feed) &&
  ['title', 'description', 'feedUrl', 'siteUrl', 'imageUrl'].every((key) => isText(feed[key])) &&
  isListOf(isFeedItem, feed.items);

const TEXT: ExpectedValue = ['a string', isText];
const TEXTS: ExpectedValue = ['an array of strings', (value) => isListOf(isText, value)];
const SHAPES: Record<Hook, ExpectedValue> = {
  body_class: TEXTS,
  post_class: TEXTS,
  ghost_head: TEXTS,
  ghost_foot: TEXTS,
  meta_title: TEXT,
  meta_description: TEXT,
  posts: ['an array of posts', (value) => isListOf(isRecord, value)],
  rss_item: ['the item, with its fields as text', isFeedItem],
  rss_feed: ['the feed, with its fields as text', isFeed],
  html: TEXT,
};

/** The filters of one site, by hook, in the order in which they run. */
export class FilterRegistry {
  private readonly chains = new Map<string, readonly RegisteredFilter[]>();

  constructor(private readonly watchdog: Watchdog) {}

  has(hook: Hook): boolean {
    return !!this.chains.get(hook)?.length;
  }

  register(plugin: Plugin, hook: string, spec: unknown): void {
    const chain = [...(this.chains.get(hook) ?? []), readSpec(plugin, hook, spec)];
    this.chains.set(
      hook,
      chain.sort((a, b) => a.priority - b.priority),
    );
  }

  unregister(plugin: Plugin, hook: string, spec: unknown): void {
    const { filter } = readSpec(plugin, hook, spec);
    const chain = this.chains.get(hook) ?? [];
    this.chains.set(
      hook,
      chain.filter((each) => each.plugin !== plugin || each.filter !== filter),
    );
  }

  clear(): void {
    this.chains.clear();
  }

  /** Returns a promise only if a filter did. Each filter's change is added to `changes`. */
  apply(hook: Hook, value: unknown, page: PluginPage, changes?: PluginChange[]): unknown {
    const [description, isValid] = SHAPES[hook];
    const pass = (given: unknown, { plugin, filter }: RegisteredFilter): unknown => {
      const pluginCall = { plugin: plugin.name, part: `its ${hook} filter` };
      const before = changes && snapshot(given);
      const accept = (result: unknown): unknown => {
        if (!isValid(result))
          throw new PluginError(pluginCall, `must return ${description} from %`);
        const after = changes && snapshot(result);
        if (!isDeepStrictEqual(before, after))
          changes?.push({ plugin: plugin.name, hook, before, after });
        return result;
      };
      return whenReady(
        this.watchdog.call(pluginCall, () => filter.call(plugin, given, page)),
        accept,
      );
    };
    return (this.chains.get(hook) ?? []).reduce<unknown>(
      (soFar, next) => whenReady(soFar, (given) => pass(given, next)),
      value,
    );
  }
}

function whenReady(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

/** A filter may change its value in place. */
function snapshot(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return String(value);
  }
}

function readSpec(plugin: Plugin, hook: string, spec: unknown): RegisteredFilter {
  const fail = (problem: string, hint: string | undefined): never => {
    const message = `The plugin "${plugin.name}" ${problem}.`;
    throw new PlanchetteError({ code: 'bad-plugin', message, hint });
  };
  if (!ownEntry(SHAPES, hook)) {
    const hooks = Object.keys(SHAPES);
    fail(
      `filters "${hook}", which is not a hook`,
      didYouMean(hook, hooks) ?? `Hooks: ${hooks.join(', ')}.`,
    );
  }
  const [priority, given] = Array.isArray(spec) ? (spec as unknown[]) : [DEFAULT_PRIORITY, spec];
  const filter = typeof given === 'string' ? plugin[given] : given;
  if (typeof given === 'string' && typeof filter !== 'function') {
    fail(`has no method "${given}" for its ${hook} filter`, didYouMean(given, Object.keys(plugin)));
  }
  if (typeof filter !== 'function' || !Number.isFinite(priority)) {
    fail(
      `has a malformed ${hook} filter`,
      "Give a function, a method's name, or [priority, either].",
    );
  }
  return { plugin, priority: priority as number, filter: filter as RegisteredFilter['filter'] };
}
