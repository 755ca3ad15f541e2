import path from 'node:path';
import { dump } from 'js-yaml';
import { type Place, PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { failureCause, statOf, writeFileAtomic } from '../files/disk';
import {
  type BookmarkDetails,
  BOOKMARKS_FILE,
  BOOKMARKS_VERSION,
  readBookmarks,
} from '../sources/markdown/bookmarks-file';
import { loadMarkdownFolder } from '../sources/markdown/folder';
import { fetchDetails } from './details';
import { DownloadError, type DownloadLimits, PrivateAddressError } from './download';

const CONCURRENCY = 4;

export interface UpdateOptions {
  readonly limits: DownloadLimits;
  /** Also fetch the addresses that the file has already. */
  readonly refresh?: boolean;
  readonly now: number;
  readonly report: Report;
}

export interface BookmarkCounts {
  readonly fetched: number;
  readonly kept: number;
  readonly failed: number;
}

/** Saves after each page, so an interrupted run loses nothing. No entry is ever removed. */
export async function updateBookmarks(
  folder: string,
  { limits, refresh, now, report }: UpdateOptions,
): Promise<BookmarkCounts> {
  if (!statOf(folder)?.isDirectory()) {
    const [message, hint] = ['This is not a folder.', 'Name the folder of a Markdown site.'];
    throw new PlanchetteError({ code: 'bad-source', message, hint, file: folder });
  }
  const stored = readBookmarks(folder);
  const wanted = new Map<string, Place>();
  loadMarkdownFolder({ file: folder, now, report, progress: () => {} }, (url, place) =>
    wanted.set(url, place),
  );
  const queue = [...wanted].filter(([url]) => refresh || !stored.has(url));
  const counts = { fetched: 0, kept: wanted.size - queue.length, failed: 0 };

  const fetchOne = async (url: string, place: Place): Promise<void> => {
    const code = 'bookmark-not-fetched';
    const onEmbedError = ({ message: cause }: DownloadError): void => {
      const message = `The oEmbed data of ${url} cannot be read: ${cause}. The page's own tags are used.`;
      report({ code, severity: 'info', message, ...place });
    };
    try {
      stored.set(url, await fetchDetails(url, limits, onEmbedError));
    } catch (error) {
      if (!(error instanceof DownloadError)) throw error;
      counts.failed++;
      const message = `${url} cannot be read: ${error.message}.`;
      return report({ code, severity: 'error', message, hint: hintFor(error), ...place });
    }
    save(folder, stored);
    counts.fetched++;
  };
  const drain = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) await fetchOne(...next);
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, drain));
  return counts;
}

function hintFor(error: DownloadError): string {
  return error instanceof PrivateAddressError
    ? 'If you mean to read a page on your own network, pass --allow-private.'
    : 'Try again later, or give the bookmark a title of your own.';
}

function save(folder: string, stored: ReadonlyMap<string, BookmarkDetails>): void {
  const file = path.join(folder, BOOKMARKS_FILE);
  const bookmarks = Object.fromEntries([...stored].sort(([a], [b]) => (a < b ? -1 : 1)));
  const yaml = dump(
    { version: BOOKMARKS_VERSION, bookmarks },
    { lineWidth: -1, skipInvalid: true },
  );
  try {
    writeFileAtomic(
      file,
      `# Written by \`planchette bookmarks\`. You may edit the values.\n${yaml}`,
    );
  } catch (error) {
    const message = `This file cannot be written: ${failureCause(error)}.`;
    throw new PlanchetteError({ code: 'unwritable-file', message, file });
  }
}
