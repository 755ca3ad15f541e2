import path from 'node:path';
import { DEFAULT_LIMITS } from '../../bookmarks/download';
import { updateBookmarks } from '../../bookmarks/update';
import { displayPath } from '../../diagnostics/format';
import { counted } from '../../diagnostics/wording';
import { BOOKMARKS_FILE } from '../../sources/markdown/bookmarks-file';
import type { CliCommand } from '../command';
import { print, printOnce } from '../output';

interface BookmarksFlags {
  readonly refresh?: boolean;
  readonly allowPrivate?: boolean;
}

export const command: CliCommand<BookmarksFlags> = {
  define: (parser) =>
    parser
      .description('fetch the details of each Markdown bookmark that has only a URL')
      .argument('<folder>', "the Markdown site's folder")
      .option('--refresh', 'also fetch those that are stored already')
      .option('--allow-private', 'also read pages on this machine or a private network'),

  commandLineOnly: ['--allow-private', '--refresh'],

  async run([given = ''], { refresh, allowPrivate }) {
    const folder = path.resolve(given);
    const limits = allowPrivate ? { ...DEFAULT_LIMITS, mayConnect: () => true } : DEFAULT_LIMITS;
    const options = { limits, refresh, now: Date.now(), report: printOnce() };
    const { fetched, kept, failed } = await updateBookmarks(folder, options);
    print(`${counted(fetched, 'bookmark')} fetched, ${kept} stored already, ${failed} failed.`);
    if (fetched > 0) print(`Commit ${displayPath(path.join(folder, BOOKMARKS_FILE))}.`);
    return failed > 0 ? 1 : 0;
  },
};
