import fs from 'node:fs';
import path from 'node:path';
import { readStart, statOf } from '../../files/disk';
import { namesIn } from '../../files/folder';
import { MANIFEST_NAME, SNAPSHOT_MARKER, STAGING_NAME } from '../../files/own-names';

/** What a file in a theme's folder belongs to, when that is not the theme. */
export type Owner = 'content' | 'snapshot' | 'build' | 'config' | 'plugin';

export type FolderKind = 'snapshot' | 'build' | 'export' | 'markdown';

export const MARKDOWN = /\.(md|markdown|mdown|mkd|mdx)$/i;
const STYLE_OR_MEDIA =
  /\.(s?css|map|hbs|woff2?|[ot]tf|eot|png|jpe?g|gif|webp|avif|svg|ico|mp[34])$/i;
const SCRIPT = /\.[cm]?[jt]s$/i;
const BYTES_READ = 16_384;

const EXPORT =
  /^\s*\{\s*"db"\s*:\s*[[{]|"exported_on"\s*:|"data"\s*:\s*\{\s*"(posts|users|tags|settings)\w*"\s*:/;
const UNPUBLISHED_POST = /"status"\s*:\s*"(draft|scheduled|sent)"/;
const FRONT_MATTER = /^\s*(---|\+\+\+)[ \t]*[\r\n]/;
const BACKUP_NAME =
  /(^|\/)(members[^/]*\.csv|ghost[^/]*\.(db|sqlite3?|sql)|[^/]*\.ghost\.[^/]*\.(json|zip))[^/]*$/i;
const BACKUP_ENTRY =
  /content\/(images|media|files|data)\/|members[\w.-]*\.csv|(ghost|export)[\w.-]*\.json/i;
const MEMBER_PAGE = /(^|\/)(index|404)\.(free|paid)\.html$/i;
const VERSION_FIRST = /^((#.*|---)?\r?\n)*version: *1\s/;
const PROJECT_NOTES = /^(readme|licen[cs]e|changelog|contributing|code_of_conduct|security)\./i;
const POSTS_FOLDER = /^_?(posts|pages|drafts)$/i;

/** From a file's own name and first bytes, so that a copy which no flag names is found too. */
export function ownerBySigns(file: string, isAsset: boolean): Owner | undefined {
  const name = path.basename(file);
  if (MEMBER_PAGE.test(name)) return 'snapshot';
  if (BACKUP_NAME.test(name)) return 'content';
  if (STYLE_OR_MEDIA.test(name)) return undefined;
  if (SCRIPT.test(name)) return !isAsset && isPlugin(startOf(file)) ? 'plugin' : undefined;
  const start = startOf(file);
  if (isExport(file, start) || isMemberList(start)) return 'content';
  if (/\.(md|markdown|mdown|mkd|mdx)\b/i.test(name) && FRONT_MATTER.test(start)) return 'content';
  if (start.startsWith('# Written by `planchette snapshot')) return 'snapshot';
  const isYaml = /\.ya?ml$/i.test(name);
  return (isYaml ? /^version: *1\s*$/m : VERSION_FIRST).test(start) ? 'config' : undefined;
}

/** What a folder is, from what lies directly in it or in its `data`, `content` or `posts`. */
export function folderKind(folder: string): FolderKind | undefined {
  const names = namesIn(folder);
  const below = (pattern: RegExp): string[] =>
    names.filter((name) => pattern.test(name)).map((name) => path.join(folder, name));
  const lowerCase = names.map((name) => name.toLowerCase());
  if (lowerCase.includes(SNAPSHOT_MARKER)) return 'snapshot';
  if (lowerCase.some((name) => MANIFEST_NAME.test(name) || STAGING_NAME.test(name))) return 'build';
  const holdsMarkdown = (each: string): boolean => namesIn(each).some((n) => MARKDOWN.test(n));
  if (below(/^site\.ya?ml$/i).length > 0 || below(POSTS_FOLDER).some(holdsMarkdown)) {
    return 'markdown';
  }
  return [folder, ...below(/^data$/i)].some(holdsExport) ? 'export' : undefined;
}

/** Where the folder is not known to be content, only front matter tells a post from a document. */
export function holdsPosts(folder: string, isInSource: boolean): boolean {
  return namesIn(folder)
    .filter((name) => MARKDOWN.test(name) && !PROJECT_NOTES.test(name))
    .some((name) => isInSource || FRONT_MATTER.test(startOf(path.join(folder, name))));
}

function holdsExport(folder: string): boolean {
  return namesIn(folder)
    .filter((name) => /\.(json|zip)$/i.test(name))
    .map((name) => path.join(folder, name))
    .some((file) => isExport(file, startOf(file)));
}

function isExport(file: string, start: string): boolean {
  if (start.startsWith('PK\x03\x04')) return BACKUP_ENTRY.test(start + endOf(file));
  if (!/^\s*[[{]/.test(start)) return start.includes('http://wordpress.org/export/');
  return EXPORT.test(start) || (start.includes('"posts"') && UNPUBLISHED_POST.test(start));
}

function isMemberList(start: string): boolean {
  const [header = ''] = start.split('\n', 1);
  const columns = header.split(/[,;\t]/).map((each) => each.replaceAll('"', '').trim());
  const isHeader = columns.every((each) => /^[^{}<>:]*$/.test(each));
  return isHeader && columns.some((each) => /^e-?mail([ _]address)?$/i.test(each));
}

function isPlugin(start: string): boolean {
  if (/(from |require\()['"]planchette['"/]/.test(start)) return true;
  const isNamedExport = /module\.exports|export default/.test(start) && /\bname\s*:/.test(start);
  return isNamedExport && /\b(filters|helpers)\s*:/.test(start);
}

/** Its ASCII, whether it was saved as UTF-8 or UTF-16. Empty for a pipe, which would never end. */
function startOf(file: string): string {
  try {
    if (!statOf(file)?.isFile()) return '';
    const text = readStart(file, BYTES_READ).toString('latin1');
    return text.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, '').replaceAll('\0', '');
  } catch {
    return '';
  }
}

/** A zip lists its entries at its end. */
function endOf(file: string): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(BYTES_READ);
    const from = Math.max(0, fs.fstatSync(descriptor).size - BYTES_READ);
    return bytes.toString('latin1', 0, fs.readSync(descriptor, bytes, 0, BYTES_READ, from));
  } finally {
    fs.closeSync(descriptor);
  }
}
