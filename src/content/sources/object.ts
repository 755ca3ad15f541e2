import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { isRecord } from '../../files/values';
import type { ContentFiles, ContentRecords } from '../records';
import { contentFolder, NO_FILES } from './content-folder';
import { Collector } from './rows/collector';
import { asList, type Row } from './rows/fields';
import type { Reading } from './rows/reading';
import type { ContentSource } from './source';

const LISTS = ['tags', 'authors', 'tiers', 'newsletters', 'posts', 'pages'];

export async function loadObject(
  source: ContentSource,
  reading: Reading,
): Promise<{ records: ContentRecords; files: ContentFiles }> {
  const content: unknown = await source.load();
  if (!isRecord(content) || (content.version ?? 1) !== 1) {
    throw new PlanchetteError({
      code: 'bad-source',
      message: isRecord(content)
        ? `This content is of version ${String(content.version)}, and only version 1 can be read.`
        : 'load() gave no content.',
      hint: 'Return an object such as { posts: [{ title, html }] }.',
      file: reading.file,
    });
  }
  const folder = content.contentFolder;
  const files = typeof folder === 'string' ? contentFolder(path.resolve(folder)) : NO_FILES;
  return { records: recordsFrom(content, reading), files };
}

/** Reads anything in the shape of `SourceContent`. */
export function recordsFrom(content: Row, reading: Reading): ContentRecords {
  const collector = new Collector(reading);
  const entries = (value: unknown): [string, unknown][] =>
    isRecord(value) ? Object.entries(value) : [];
  for (const list of LISTS) for (const row of asList(content[list])) collector.add(list, row);
  for (const [key, value] of entries(content.settings)) collector.settings.add(key, value);
  for (const [key, value] of entries(content.custom)) {
    collector.add('custom_theme_settings', { key, value });
  }
  return collector.finish();
}
