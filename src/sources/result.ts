import type { LoadedContent } from '../content/records';

/** What each kind of source gives; its diagnostics go to the `Reading`. */
export type SourceResult = Omit<LoadedContent, 'diagnostics'>;
