import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { readStart } from '../files/disk';
import { unreadable } from '../files/text';
import type { LoadedContent } from '../content/records';
import { loadExportFile } from './export/disk';
import { loadObject } from './object';
import type { SourceResult } from './result';
import type { LoadContext } from './rows/load-context';
import type { ContentSource } from './source';

export type { ContentSource } from './source';

export interface LoadOptions {
  /** The Content API key of a live site; `GHOST_CONTENT_KEY` by default. */
  readonly contentKey?: string;
  readonly now?: number;
  /** Where unpacked zips and the last good copy of a live site are kept. */
  readonly cacheDir?: string;
  readonly keepsEmailData?: boolean;
  onProgress?(line: string): void;
}

const MAX_DANGLING_REPORTS = 20;

/** Reads an export (JSON, zip or folder), a live site, a Markdown folder or a source object. */
export async function loadContent(
  source: string | ContentSource,
  options: LoadOptions = {},
): Promise<LoadedContent> {
  const diagnostics: Diagnostic[] = [];
  const counts = new Map<string, number>();
  const result = await loadAnyKind(source, options, {
    now: options.now ?? Date.now(),
    keepsEmailData: options.keepsEmailData,
    progress: (line) => options.onProgress?.(line),
    report(diagnostic) {
      const count = (counts.get(diagnostic.code) ?? 0) + 1;
      counts.set(diagnostic.code, count);
      // A missing table would otherwise bring a line for every post. An empty post is always named.
      if (count <= MAX_DANGLING_REPORTS || diagnostic.code !== 'dangling-reference') {
        diagnostics.push(diagnostic);
      }
    },
  });
  const more = (counts.get('dangling-reference') ?? 0) - MAX_DANGLING_REPORTS;
  if (more > 0) {
    const message = `${more} more rows point at something that does not exist.`;
    diagnostics.push({ code: 'dangling-reference', severity: 'warning', message });
  }
  return { ...result, diagnostics };
}

export function isLiveSite(source: unknown): boolean {
  return typeof source === 'string' && /^https?:\/\//i.test(source);
}

/** The code for a live site, a folder or a zip is loaded only for such a source. */
async function loadAnyKind(
  source: string | ContentSource,
  options: LoadOptions,
  context: Omit<LoadContext, 'file'>,
): Promise<SourceResult> {
  if (typeof source !== 'string' || source === '') {
    if (typeof source === 'object' && typeof source?.load === 'function') {
      return loadObject(source, { ...context, file: source.name ?? 'content source' });
    }
    throw new PlanchetteError({
      code: 'bad-source',
      message: 'The content must be a path, the address of a Ghost site, or an object with load().',
    });
  }
  if (isLiveSite(source))
    return (await import('./live/site')).loadLiveSite(source, options, context);
  return loadPath({ ...context, file: path.resolve(source) }, options);
}

async function loadPath(context: LoadContext, options: LoadOptions): Promise<SourceResult> {
  const { file } = context;
  try {
    if (!fs.statSync(file).isDirectory()) return await loadFile(context, options);
    return await (await import('./folder-source')).loadFolder(context);
  } catch (error) {
    const { syscall, path: failedPath } = error as NodeJS.ErrnoException;
    throw syscall ? unreadable(failedPath ?? file, 'content', error) : error;
  }
}

async function loadFile(context: LoadContext, options: LoadOptions): Promise<SourceResult> {
  const { file } = context;
  if (/\.(md|markdown|ya?ml)$/i.test(file)) {
    const message = 'A Markdown site is read as a whole.';
    throw new PlanchetteError({ code: 'not-an-export', message, hint: 'Pass its folder.', file });
  }
  const start = startOf(file);
  if (start === 'PK') return (await import('./export/zip')).loadZip(context, options.cacheDir);
  if (start === '\x1f\x8b') {
    const message = 'This is a gzip archive.';
    throw new PlanchetteError({ code: 'not-an-export', message, hint: 'Unpack it first.', file });
  }
  return loadExportFile(file, context);
}

function startOf(file: string): string {
  // Bytes taken from a pipe could not be read again.
  return fs.statSync(file).isFile() ? readStart(file, 2).toString('latin1') : '';
}
