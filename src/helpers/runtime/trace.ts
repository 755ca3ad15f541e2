import type { BodyClass } from '../../context/classes';
import type { PageRoute } from '../../context/contexts';
import type { Place } from '../../diagnostics/diagnostic';
import type { Fields } from '../../util/values';
import type { PluginChange } from '../../plugins/filters';
import type { BlockCounts } from '../../themes/compiler/block-counts';

export interface TracedQuery {
  readonly place: Place;
  readonly resource: string;
  /** With `filter` expanded. */
  readonly options: Fields;
  readonly count: number;
  readonly milliseconds: number;
  readonly error?: string;
}

/** What happened while one page was rendered. Collected only on request. */
export class Trace {
  /** Set before rendering, to give each element an attribute that says where it was written. */
  marksSources = false;
  route?: PageRoute;
  data: Fields = {};
  /** What `@name` reads. */
  globals: Fields = {};
  bodyClasses: readonly BodyClass[] = [];
  /** The templates that started to render: the page's own, then the error page's if that failed. */
  readonly templates = new Set<string>();
  /** By path in the theme, without `.hbs`; from the inside out. */
  readonly layouts: string[] = [];
  readonly partials = new Set<string>();
  readonly filledBlocks: { name: string; place: Place }[] = [];
  readonly readBlocks = new Set<string>();
  readonly queries: TracedQuery[] = [];
  readonly missingTranslations = new Map<string, Place>();
  readonly pluginChanges: PluginChange[] = [];

  /** Blocks are counted only if `blockCounts` is given, since that slows rendering. */
  constructor(readonly blockCounts?: BlockCounts) {}

  /** A page that waits for a plugin is rendered more than once. */
  forgetPass(): void {
    for (const list of [this.layouts, this.filledBlocks, this.queries]) list.length = 0;
    this.blockCounts?.clear();
  }
}
