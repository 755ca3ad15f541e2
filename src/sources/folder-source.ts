import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { someOf } from '../diagnostics/wording';
import { findExport, loadExportFile } from './export/disk';
import { loadMarkdownFolder } from './markdown/folder';
import { generatorOf } from './markdown/generator';
import { markdownPaths } from './markdown/layout';
import { readPullManifest } from './pulled';
import type { SourceResult } from './result';
import { type LoadContext, warn } from './rows/load-context';

const MARKDOWN_SIGN = /^(site\.ya?ml|_?posts|_?pages)$/i;
/** Where a Ghost installation keeps Markdown that is not content. */
const GHOST_FILES =
  /(^|\/)(themes|versions|current|adapters|apps|data|logs|settings|images|media|files|public)\//;

/** Reads a folder as a Markdown site or as a backup, and says so if it could be either. */
export async function loadFolder(context: LoadContext): Promise<SourceResult> {
  const { file: folder } = context;
  // Refuses what a later release has pulled.
  readPullManifest(folder);
  if (fs.readdirSync(folder).some((name) => MARKDOWN_SIGN.test(name))) {
    const unread = await exportIn(context);
    if (unread) {
      const message = `This folder is read as a Markdown site, and not from ${unread}.`;
      warn(context, 'several-sources', message, 'To read an export, pass its JSON file.');
    }
    return loadMarkdownFolder(context);
  }
  const exportFile = await findExport(folder, context);
  if (!exportFile) return loadMarkdownFolder(context);
  const unread = markdownPaths(folder, generatorOf(folder), () => undefined)
    .map(({ name }) => name)
    .filter((name) => !GHOST_FILES.test(name));
  if (unread.length > 0) {
    const message = `The export ${path.relative(folder, exportFile)} is read, and not the Markdown beside it: ${someOf(unread)}.`;
    warn(context, 'several-sources', message, 'To read the Markdown, add a site.yaml.');
  }
  return loadExportFile(exportFile, context);
}

/** Words for the export in a folder that is read otherwise, so no fault in it matters. */
async function exportIn(context: LoadContext): Promise<string | undefined> {
  try {
    const file = await findExport(context.file, { ...context, report: () => undefined });
    return file && `the export ${path.relative(context.file, file)}`;
  } catch (error) {
    const code = error instanceof PlanchetteError ? error.diagnostic.code : undefined;
    return code === 'several-exports' ? 'the exports in it' : undefined;
  }
}
