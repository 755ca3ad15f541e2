import type { Place } from '../diagnostics/diagnostic';
import type { Template } from '../themes/template';
import type { Occurrence } from './findings';
import type { PageLinks } from './page-links';

/** What rendering every page found, for the rules to read. */
export interface RenderedSite {
  readonly urls: readonly string[];
  /** The files that rendered any part of any page. */
  readonly usedFiles: Set<Template>;
  /** Each set of files that rendered a whole page together, by their names. */
  readonly fileSets: Map<string, readonly Template[]>;
  readonly missingTranslations: Map<string, Place>;
  /** The `placeKey` of each `{{#get}}` that worked on some page. */
  readonly workingQueries: Set<string>;
  readonly pluginChanges: { plugin: string; hook: string; seenOn: Occurrence }[];
  readonly links: PageLinks;
  renderCount: number;
  hasFailedPages: boolean;
  /** Whether custom settings were tried on some of the pages only. */
  isSampled: boolean;
}
