import type { LoadedContent, UploadPlaces } from '../content/records';
import { uploadsIn } from './content-folder';

/** Loaded content as plain data. The posts' text stays in its file, which all threads read. */
export interface SharedContent extends Omit<LoadedContent, 'files'> {
  readonly places: UploadPlaces;
}

export function shareContent(content: LoadedContent): SharedContent {
  const { records, routing, diagnostics, watchPaths, files } = content;
  return { records, routing, diagnostics, watchPaths, places: files.places };
}

export function receiveContent({ places, ...content }: SharedContent): LoadedContent {
  return { files: uploadsIn(places), ...content };
}
