import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { listFiles } from '../files/folder';
import { readText } from '../files/text';
import { contentHash } from '../themes/assets';
import type { Change } from './changes';
import { NOT_FOUND, type ReaderName } from './snapshot';
import { writeAtomically } from './write';

/** Marks a folder as one whose pages may be replaced and removed. */
const MARK = '.planchette-snapshot';
const LONGEST_NAME = 120;
const CONTEXT = 20;
const SHOWN = 80;

/** Whole pages, one file for each URL and view. */
export class PageFolder {
  readonly changes: Change[] = [];
  private readonly written = new Set<string>();

  constructor(readonly folder: string) {}

  get exists(): boolean {
    return fs.existsSync(path.join(this.folder, MARK));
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

  readonly write = (url: string, view: ReaderName, body: string): void => {
    if (!this.exists) writeAtomically(path.join(this.folder, MARK), 'version: 1\n');
    const name = fileNameOf(url, view);
    this.written.add(name);
    writeAtomically(path.join(this.folder, name), tidy(body));
  };

  removeOthers(): void {
    for (const name of listFiles(this.folder)) {
      if (this.written.has(name) || !/(^|\/)(index|404)(\.free|\.paid)?\.html$/.test(name))
        continue;
      fs.rmSync(path.join(this.folder, name));
      for (let parent = path.dirname(name); parent !== '.'; parent = path.dirname(parent)) {
        if (fs.readdirSync(path.join(this.folder, parent)).length > 0) break;
        fs.rmdirSync(path.join(this.folder, parent));
      }
    }
  }

  readonly compare = (url: string, view: ReaderName, body: string): void => {
    const file = path.join(this.folder, fileNameOf(url, view));
    const found = fs.existsSync(file)
      ? firstDifference(readText(file, 'kept page'), tidy(body))
      : { text: 'not kept yet', line: undefined };
    if (!found) return;
    const place = { file, line: found.line };
    this.changes.push({ code: 'snapshot-html', url, view, text: `html: ${found.text}`, place });
  };
}

/** As a file reads, however Git has checked it out. */
function tidy(body: string): string {
  return body.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** In ASCII, and short enough for any file system. */
function fileNameOf(url: string, view: ReaderName): string {
  const ending = view === 'visitor' ? '.html' : `.${view}.html`;
  if (url === NOT_FOUND) return NOT_FOUND + ending;
  const folders = url
    .split('/')
    .filter(Boolean)
    .map((part) => part.replace(/^\.|[^\w%.-]/g, (each) => `%${each.charCodeAt(0).toString(16)}`))
    .map((part) =>
      part.length > LONGEST_NAME ? part.slice(0, LONGEST_NAME) + contentHash(part) : part,
    );
  return [...folders, `index${ending}`].join('/');
}

function firstDifference(old: string, fresh: string): { text: string; line: number } | undefined {
  if (old === fresh) return undefined;
  let at = 0;
  while (old[at] === fresh[at]) at++;
  const before = old.slice(0, at);
  const start = Math.max(before.lastIndexOf('\n') + 1, at - CONTEXT);
  const [was = '', is = ''] = [old, fresh].map((text) => text.slice(start).split('\n', 1)[0]);
  // What follows the change differs from page to page, and would keep them from being told as one.
  let shared = 0;
  const most = Math.min(was.length, is.length) - (at - start);
  while (shared < most && was.at(-1 - shared) === is.at(-1 - shared)) shared++;
  const tail = /^[\w-]*/.exec(was.slice(was.length - shared))?.[0].length ?? 0;
  const shown = (line: string): string =>
    JSON.stringify(line.slice(0, Math.min(SHOWN, line.length - shared + tail)));
  const text = was === is ? 'a line is added or removed' : `-${shown(was)} +${shown(is)}`;
  return { text, line: before.split('\n').length };
}
