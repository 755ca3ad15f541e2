import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { isRecord } from '../util/values';
import type { ContentRecords } from '../content/records';
import { contentFolder, NO_FILES } from './content-folder';
import type { SourceResult } from './result';
import { Collector } from './rows/collector';
import { asList, type Row } from './rows/fields';
import type { LoadContext } from './rows/load-context';
import type { ContentSource } from './source';

const LISTS = ['tags', 'authors', 'tiers', 'newsletters', 'recommendations', 'posts', 'pages'];

export async function loadObject(
  source: ContentSource,
  context: LoadContext,
): Promise<SourceResult> {
  const content: unknown = await source.load();
  if (!isRecord(content) || (content.version ?? 1) !== 1) {
    throw new PlanchetteError({
      code: 'bad-source',
      message: isRecord(content)
        ? `This content is of version ${String(content.version)}, and only version 1 can be read.`
        : 'load() gave no content.',
      hint: 'Return an object such as { posts: [{ title, html }] }.',
      file: context.file,
    });
  }
  const folder = content.contentFolder;
  const files = typeof folder === 'string' ? contentFolder(path.resolve(folder)) : NO_FILES;
  return { records: recordsFrom(content, context), files, watchPaths: [] };
}

/** Reads anything in the shape of `SourceContent`. */
export function recordsFrom(content: Row, context: LoadContext): ContentRecords {
  const collector = new Collector(context);
  for (const list of LISTS) for (const row of asList(content[list])) collector.add(list, row);
  if (isRecord(content.settings)) collector.addSettings(content.settings);
  for (const [key, value] of Object.entries(isRecord(content.custom) ? content.custom : {})) {
    collector.add('custom_theme_settings', { key, value });
  }
  return collector.finish();
}
