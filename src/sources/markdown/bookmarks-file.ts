/** What `planchette bookmarks` has found out about each address. It is committed with the posts. */
import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { refuseLinkOut } from '../../files/folder';
import { readText } from '../../files/text';
import { checkVersion } from '../../files/version';
import { parseYaml } from '../../files/yaml';
import { fieldsOf, isRecord } from '../../util/values';
import { FrontMatterFields } from './fields';

export const BOOKMARKS_FILE = 'planchette-bookmarks.yaml';
export const BOOKMARKS_VERSION = 1;
export const DETAILS = [
  'title',
  'description',
  'author',
  'publisher',
  'icon',
  'thumbnail',
] as const;

export type BookmarkDetails = { readonly [Name in (typeof DETAILS)[number]]?: string };

export const isWebAddress = (address: string): boolean =>
  /^https?:\/\//i.test(address) && URL.canParse(address);

/** By address. Empty when the folder has no such file. */
export function readBookmarks(folder: string): Map<string, BookmarkDetails> {
  const file = path.join(folder, BOOKMARKS_FILE);
  refuseLinkOut(folder, file);
  if (!fs.existsSync(file)) return new Map();
  const document = parseYaml(readText(file, 'list of bookmarks'), file);
  const { version, bookmarks } = fieldsOf(document.value);
  const code = 'bad-bookmarks';
  checkVersion(version, BOOKMARKS_VERSION, 'list of bookmarks', {
    code,
    ...document.placeOf(['version']),
  });
  if (!isRecord(bookmarks)) {
    const message = '"bookmarks" must hold addresses, each with its details.';
    const hint = 'Restore the file, or delete it and run planchette bookmarks again.';
    throw new PlanchetteError({ code, message, hint, ...document.placeOf(['bookmarks']) });
  }
  return new Map(
    Object.entries(bookmarks).map(([url, given]) => {
      const fields = new FrontMatterFields(document, given, ['bookmarks', url]);
      const details = DETAILS.map((name) => [name, fields.text(name)]);
      return [url, Object.fromEntries(details) as BookmarkDetails];
    }),
  );
}
