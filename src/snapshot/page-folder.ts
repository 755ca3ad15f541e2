import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { listFiles, refuseLinkOut } from '../files/folder';
import { SNAPSHOT_MARKER } from '../files/own-names';
import { normalizeText, readText } from '../files/text';
import { contentHash } from '../themes/assets';
import type { Change } from './changes';
import { NOT_FOUND, PASSWORD_PAGE, type ReaderName } from './snapshot';
import { writeAtomically } from './write';

const MAX_NAME_LENGTH = 120;
const CONTEXT_LENGTH = 20;
const MAX_EXCERPT_LENGTH = 80;

/** Whole pages, one file for each URL and reader. */
export class PageFolder {
  readonly changes: Change[] = [];
  private readonly written = new Set<string>();

  constructor(readonly folder: string) {}

  get exists(): boolean {
    return fs.existsSync(path.join(this.folder, SNAPSHOT_MARKER));
  }

  /** Throws if the folder holds anything that is not ours. */
  checkWritable(): void {
    const stat = fs.statSync(this.folder, { throwIfNoEntry: false });
    if (!stat || this.exists || (stat.isDirectory() && listFiles(this.folder).length === 0)) return;
    throw new PlanchetteError({
      code: 'bad-option',
      message: 'This is not an empty folder, and no snapshot wrote it.',
      hint: 'Give --html a new folder.',
      file: this.folder,
    });
  }

  /** Throws, before any page is written or compared, if a link in the folder leads out of it. */
  checkLinks(below = this.folder): void {
    if (!fs.existsSync(below)) return;
    for (const entry of fs.readdirSync(below, { withFileTypes: true })) {
      const file = path.join(below, entry.name);
      if (entry.isSymbolicLink()) refuseLinkOut(this.folder, file);
      else if (entry.isDirectory()) this.checkLinks(file);
    }
  }

  readonly write = (url: string, reader: ReaderName, body: string): void => {
    if (!this.exists) writeAtomically(path.join(this.folder, SNAPSHOT_MARKER), 'version: 1\n');
    const name = fileNameOf(url, reader);
    this.written.add(name);
    writeAtomically(path.join(this.folder, name), normalizeText(body));
  };

  removeOthers(): void {
    for (const name of listFiles(this.folder)) {
      if (this.written.has(name) || !/(^|\/)(index|404|private)(\.free|\.paid)?\.html$/.test(name))
        continue;
      fs.rmSync(path.join(this.folder, name));
      for (let parent = path.dirname(name); parent !== '.'; parent = path.dirname(parent)) {
        if (fs.readdirSync(path.join(this.folder, parent)).length > 0) break;
        fs.rmdirSync(path.join(this.folder, parent));
      }
    }
  }

  readonly compare = (url: string, reader: ReaderName, body: string): void => {
    const file = path.join(this.folder, fileNameOf(url, reader));
    const found = fs.existsSync(file)
      ? firstDifference(readText(file, 'kept page'), normalizeText(body))
      : { text: 'not kept yet', line: undefined };
    if (!found) return;
    const place = { file, line: found.line };
    this.changes.push({ code: 'snapshot-html', url, reader, text: `html: ${found.text}`, place });
  };
}

/** In ASCII, and short enough for any file system. */
function fileNameOf(url: string, reader: ReaderName): string {
  const ending = reader === 'visitor' ? '.html' : `.${reader}.html`;
  if (url === NOT_FOUND || url === PASSWORD_PAGE) return url + ending;
  const folders = url
    .split('/')
    .filter(Boolean)
    .map((part) => part.replace(/^\.|[^\w%.-]/g, (each) => `%${each.charCodeAt(0).toString(16)}`))
    .map((part) =>
      part.length > MAX_NAME_LENGTH ? part.slice(0, MAX_NAME_LENGTH) + contentHash(part) : part,
    );
  return [...folders, `index${ending}`].join('/');
}

function firstDifference(old: string, current: string): { text: string; line: number } | undefined {
  if (old === current) return undefined;
  let at = 0;
  while (old[at] === current[at]) at++;
  const before = old.slice(0, at);
  const start = Math.max(before.lastIndexOf('\n') + 1, at - CONTEXT_LENGTH);
  const [was = '', is = ''] = [old, current].map((text) => text.slice(start).split('\n', 1)[0]);
  // What follows the change differs from page to page, and would keep them from being reported as one.
  let shared = 0;
  const maxShared = Math.min(was.length, is.length) - (at - start);
  while (shared < maxShared && was.at(-1 - shared) === is.at(-1 - shared)) shared++;
  const tail = /^[\w-]*/.exec(was.slice(was.length - shared))?.[0].length ?? 0;
  const excerpt = (line: string): string =>
    JSON.stringify(line.slice(0, Math.min(MAX_EXCERPT_LENGTH, line.length - shared + tail)));
  const text = was === is ? 'a line is added or removed' : `-${excerpt(was)} +${excerpt(is)}`;
  return { text, line: before.split('\n').length };
}
