import type { DependencyRecorder } from '../cache/dependencies';
import type { Settings } from '../content/settings';
import type { SiteUrl } from '../content/site-url';
import type { Store } from '../content/store';
import type { DateFormatter } from '../dates/formatter';
import type { Addresses } from '../router/addresses';

/** What the API reads of a site. */
export interface ApiSources {
  readonly store: Store;
  readonly settings: Settings;
  readonly url: SiteUrl;
  readonly addresses: Addresses;
  readonly dates: DateFormatter;
  readonly dependencies: DependencyRecorder;
  /** Leave out of the search index the tags that nothing published has. Ghost lists them. */
  readonly hidesUnusedTags?: boolean;
}
