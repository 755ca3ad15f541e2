import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { readJson } from '../../files/json';
import { isRecord } from '../../files/values';
import type { LoadedContent } from '../records';
import { contentFolder } from './content-folder';
import { loadObject } from './object';
import { Collector } from './rows/collector';
import { asList } from './rows/fields';
import type { ContentSource } from './source';

export type { ContentSource } from './source';

export interface LoadOptions {
  /** The Content API key of a live site. */
  readonly contentKey?: string;
  readonly now?: number;
  /** Where unpacked zips and the last good copy of a live site are kept. */
  readonly cacheDir?: string;
  onProgress?(line: string): void;
}

export async function loadContent(
  source: string | ContentSource,
  options: LoadOptions = {},
): Promise<LoadedContent> {
  const diagnostics: Diagnostic[] = [];
  const file =
    typeof source === 'string' ? path.resolve(source) : (source.name ?? 'content source');
  const reading = {
    file,
    now: options.now ?? Date.now(),
    report: (d: Diagnostic): void => void diagnostics.push(d),
  };
  if (typeof source !== 'string') {
    return { ...(await loadObject(source, reading)), diagnostics, watchPaths: [] };
  }
  const json = readJson(file, 'content');
  const root = isRecord(json) && json.db ? asList(json.db)[0] : json;
  const collector = new Collector(reading);
  for (const [table, rows] of Object.entries(
    isRecord(root) && isRecord(root.data) ? root.data : {},
  )) {
    if (collector.wants(table)) for (const row of asList(rows)) collector.add(table, row);
  }
  const files = contentFolder(path.join(path.dirname(file), 'content'));
  return { records: collector.finish(), files, diagnostics, watchPaths: [file] };
}
