import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ApiError } from '../api/errors';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { contentsOf, failureCause, statOf, writeFileAtomic } from '../files/disk';
import { isInside, namesIn, realPath } from '../files/folder';
import { readText } from '../files/text';
import type { SiteLoadOptions } from '../site/options';
import type { SiteState } from '../site/site-state';
import {
  parseState,
  STATE_FILE,
  stateText,
  type StoredState,
  type StoredUpload,
  UPLOAD_ID,
} from './stored-state';

/** Neither a theme nor content gives out a file below such a name. */
const HIDDEN = /(^|[\\/])\.(?!well-known([\\/]|$))/i;

/**
 * The folder of `--admin`. An upload is written under a new name, and counts only once the state
 * file names it. That file is replaced in one step, so a crash leaves the old state or the new.
 */
export class AdminFolder {
  private readonly root: string;
  private readonly file: string;
  private stored: StoredState;

  /** Creates the folder if need be. Throws if it is not ours, or if the site would serve it. */
  constructor(given: string, { theme, content }: SiteLoadOptions) {
    this.root = realPath(given);
    this.file = path.join(this.root, STATE_FILE);
    this.refuseOverlap(theme, "the theme's folder");
    if (typeof content === 'string') this.refuseOverlap(content, "the content's folder");
    if (!statOf(this.file)) this.create();
    this.stored = this.read();
  }

  get state(): StoredState {
    return this.stored;
  }

  pathOf({ id, name }: StoredUpload): string {
    return path.join(this.root, 'uploads', id, name);
  }

  /** An export finds its images in several places, which only the loaded content knows. */
  refuseIfServed({ parts: { content } }: SiteState): void {
    const parts = this.file.split(path.sep);
    const isServed = parts.some((_, at) =>
      ['images', 'media', 'files'].some(
        (top) => content.files.locate([top, ...parts.slice(at)].join('/')) === this.file,
      ),
    );
    if (isServed) throw this.inside("a folder of the content's images, media or files");
  }

  newUpload(name: string): StoredUpload {
    return { id: randomBytes(8).toString('hex'), name };
  }

  /** Two servers on one folder would each undo the other's work, and remove its files. */
  refuseIfChanged(): void {
    if (stateText(this.read()) === stateText(this.stored)) return;
    throw new ApiError(
      'UpdateCollisionError',
      "Something else has changed this server's --admin folder.",
      'Give each copy a folder of its own, and restart this one.',
    );
  }

  save(state: StoredState): void {
    this.refuseIfChanged();
    writeFileAtomic(this.file, stateText(state));
    this.stored = this.read();
  }

  /** Removes every upload that neither the state nor `alsoKept` names. */
  removeUnused(alsoKept: StoredState): void {
    const used = [this.stored, alsoKept]
      .flatMap(({ themes, routes, redirects }) => [...themes, routes, redirects])
      .map((each) => each?.id);
    const uploads = path.join(this.root, 'uploads');
    for (const id of namesIn(uploads)) {
      if (!UPLOAD_ID.test(id) || used.includes(id)) continue;
      fs.rmSync(path.join(uploads, id), { recursive: true, force: true });
    }
  }

  private read(): StoredState {
    return parseState(readText(this.file, 'state file'), this.file);
  }

  private create(): void {
    try {
      fs.mkdirSync(this.root, { recursive: true, mode: 0o700 });
      // A new volume has lost+found.
      const isEmpty = contentsOf(this.root).every((name) => name === 'lost+found');
      if (isEmpty) return writeFileAtomic(this.file, stateText({ themes: [] }));
    } catch (error) {
      throw new PlanchetteError({
        code: 'cannot-write',
        message: `The folder for --admin cannot be written: ${failureCause(error)}.`,
        hint: 'Name a folder that you can write.',
        file: this.root,
      });
    }
    throw this.unusable(`This folder has other files, and no ${STATE_FILE}.`);
  }

  private refuseOverlap(input: string, what: string): void {
    const other = realPath(input);
    if (isInside(this.root, other)) throw this.unusable(`This folder is or holds ${what}.`);
    const isHidden = HIDDEN.test(path.relative(other, this.root));
    if (isInside(other, this.root) && !isHidden) throw this.inside(what);
  }

  private inside(what: string): PlanchetteError {
    return this.unusable(`This folder is in ${what}, from where visitors could get its files.`);
  }

  private unusable(message: string): PlanchetteError {
    const hint = 'Give --admin a new or empty folder, apart from the theme and the content.';
    return new PlanchetteError({ code: 'bad-admin-folder', message, hint, file: this.root });
  }
}
