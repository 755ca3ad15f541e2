import type { Member } from '../api/member';
import type { Fields } from '../util/values';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** A post or page with the Content API's fields, as the reader may see it. */
export interface Post {
  id: string;
  slug: string;
  title: string;
  url: string;
  html: string | null;
  [field: string]: unknown;
}

export interface FeedItem {
  title: string;
  description: string;
  url: string;
  guid: string;
  /** ISO text. */
  date: string;
  categories: string[];
  author?: string;
  image?: string;
  html: string;
}

export interface Feed {
  title: string;
  description: string;
  feedUrl: string;
  siteUrl: string;
  imageUrl: string;
  items: FeedItem[];
}

/** The value that each hook filters. */
export interface Hooks {
  body_class: string[];
  post_class: string[];
  /** Markup, one tag or injected block to an item. */
  ghost_head: string[];
  ghost_foot: string[];
  meta_title: string;
  meta_description: string;
  posts: Post[];
  rss_item: FeedItem;
  rss_feed: Feed;
  html: string;
}

export type Hook = keyof Hooks;

/** What a filter or helper gets to know about the page. */
export interface PluginPage {
  /** Without the subdirectory. */
  readonly path: string;
  readonly contexts: readonly string[];
  /** The template's data: `post`, `posts`, `tag`, `pagination`… */
  readonly data: Fields;
  readonly member: Member | undefined;
  /** The post that `post_class` or `rss_item` is about. */
  readonly post?: Readonly<Post>;
}

export type PluginFilter<Name extends Hook> = (
  value: Hooks[Name],
  page: PluginPage,
) => Awaitable<Hooks[Name]>;

/** A function or the name of one of the plugin's methods, alone or after its priority. */
export type FilterSpec<Name extends Hook> =
  PluginFilter<Name> | string | readonly [priority: number, filter: PluginFilter<Name> | string];

/** Text that is printed without escaping. */
export interface SafeText {
  toHTML(): string;
  toString(): string;
}

/** The last argument of a plugin's helper. */
export interface HelperOptions {
  /** The `name=value` arguments. */
  readonly hash: Fields;
  /** What `@name` reads. */
  readonly data: Fields;
  readonly page: PluginPage;
  readonly isBlock: boolean;
  /** Renders the block. The result is marked safe until it is changed. */
  fn(scope?: unknown): SafeText & string;
  /** Renders the `{{else}}` branch. */
  inverse(scope?: unknown): SafeText & string;
}

/**
 * Called with the tag's arguments, then HelperOptions; `this` is the data in scope. An argument
 * may be of any type: declare it, unless it is text or the options.
 */
export type PluginHelper =
  ((this: Fields, ...args: (string & HelperOptions)[]) => unknown) | CallableFunction;

export interface PluginApp {
  readonly filters: {
    register<Name extends Hook>(hook: Name, filter: FilterSpec<Name>): void;
    register<Name extends Hook>(
      hook: Name,
      priority: number,
      filter: PluginFilter<Name> | string,
    ): void;
    unregister<Name extends Hook>(hook: Name, filter: FilterSpec<Name>): void;
    unregister<Name extends Hook>(
      hook: Name,
      priority: number,
      filter: PluginFilter<Name> | string,
    ): void;
  };
}

export interface Plugin {
  readonly name: string;
  readonly filters?: { readonly [Name in Hook]?: FilterSpec<Name> };
  readonly helpers?: Readonly<Record<string, PluginHelper>>;
  /** The built-in helpers that `helpers` is meant to replace. */
  readonly replaces?: readonly string[];
  activate?(app: PluginApp): Awaitable<void>;
  deactivate?(app: PluginApp): Awaitable<void>;
  /** Its own methods and state. */
  readonly [own: string]: unknown;
}
