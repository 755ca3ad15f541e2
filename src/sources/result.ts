import type { LoadedContent } from '../content/records';

/** What each kind of source gives; its diagnostics are reported through the `LoadContext`. */
export type SourceResult = Omit<LoadedContent, 'diagnostics'>;
