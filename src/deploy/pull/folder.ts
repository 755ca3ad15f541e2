import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isRunning } from '../../build/output-folder';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { someOf } from '../../diagnostics/wording';
import { contentsOf, statOf } from '../../files/disk';
import { fileInside, listFiles, namesIn, refuseLinkOut } from '../../files/folder';
import { cacheFolder } from '../../sources/cache';
import { PULL_VERSION, PULLED, type PullManifest, readPullManifest } from '../../sources/pulled';
import { ownEntry } from '../../util/values';
import { makePrivateFolder, PRIVATE_FILE_MODE, writePrivateFile } from '../private-files';

const WORK_FOLDER = '.planchette-pull';

const hashOf = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');

/**
 * The folder of a pull. All that is read lies in `content`, so a new copy is put together in a
 * hidden folder beside it and then swapped in whole. Downloads stay there until a pull succeeds.
 */
export class PullFolder {
  private readonly content: string;
  private readonly work: string;
  private readonly next: string;
  private readonly previous: string;
  private readonly downloads: string;
  private readonly lock: string;
  private readonly files = new Map<string, string | null>();

  constructor(
    private readonly folder: string,
    private readonly site: string,
  ) {
    this.content = path.join(folder, 'content');
    this.work = path.join(folder, WORK_FOLDER);
    this.next = path.join(this.work, 'next');
    this.previous = path.join(this.work, 'previous');
    this.downloads = cacheFolder(this.work, 'downloads', site);
    this.lock = path.join(this.work, `pid-${process.pid}`);
  }

  /** Throws if a pull here would lose anything. Call `close` afterwards. */
  open(): void {
    if (statOf(this.folder)?.isDirectory() === false) throw this.foreign('This is a file.');
    for (const each of [this.content, this.work, this.downloads]) refuseLinkOut(this.folder, each);
    this.refuseOtherPull();
    // An earlier pull was killed between its two renames.
    if (statOf(this.previous) && !statOf(this.content)) fs.renameSync(this.previous, this.content);
    this.refuseLoss();
    for (const each of [this.next, this.previous])
      fs.rmSync(each, { recursive: true, force: true });
    makePrivateFolder(this.downloads);
    writePrivateFile(this.lock, '');
  }

  close(): void {
    for (const each of [this.lock, this.next]) fs.rmSync(each, { recursive: true, force: true });
  }

  /** `name` is below `content`. */
  write(name: string, parts: Iterable<string | Buffer>): void {
    const hash = createHash('sha256');
    const descriptor = fs.openSync(this.prepare(name), 'w', PRIVATE_FILE_MODE);
    try {
      for (const part of parts) {
        fs.writeFileSync(descriptor, part);
        hash.update(part);
      }
    } finally {
      fs.closeSync(descriptor);
    }
    this.files.set(name, hash.digest('hex'));
  }

  /** Takes an upload from the last copy, or from a pull that failed, if either has it. */
  reuseUpload(upload: string): boolean {
    const file = fileInside(this.content, upload) ?? fileInside(this.downloads, hashOf(upload));
    if (file) this.addUpload(upload, file);
    return !!file;
  }

  /** Where a download in progress is kept. */
  partialFile(name: string): string {
    return path.join(this.downloads, `${hashOf(name)}.part`);
  }

  finishUpload(upload: string): void {
    const file = path.join(this.downloads, hashOf(upload));
    fs.renameSync(this.partialFile(upload), file);
    try {
      this.addUpload(upload, file);
    } catch (error) {
      fs.rmSync(file);
      throw error;
    }
  }

  commit(missing: readonly string[]): void {
    const files = Object.fromEntries([...this.files].sort(([a], [b]) => (a < b ? -1 : 1)));
    const manifest: PullManifest = { version: PULL_VERSION, site: this.site, missing, files };
    writePrivateFile(this.prepare(PULLED.manifest), `${JSON.stringify(manifest, null, 2)}\n`);
    // Again, since a long download leaves time to edit something.
    this.refuseLoss();
    const isFirst = !statOf(this.content);
    if (!isFirst) fs.renameSync(this.content, this.previous);
    try {
      fs.renameSync(this.next, this.content);
    } catch (error) {
      if (!isFirst) fs.renameSync(this.previous, this.content);
      throw error;
    }
    fs.rmSync(this.work, { recursive: true, force: true });
  }

  private addUpload(upload: string, source: string): void {
    const file = this.prepare(upload);
    try {
      fs.linkSync(source, file);
    } catch {
      // Not every file system has hard links.
      fs.copyFileSync(source, file);
    }
    this.files.set(upload, null);
  }

  private prepare(name: string): string {
    const file = path.join(this.next, name);
    makePrivateFolder(path.dirname(file));
    return file;
  }

  private refuseLoss(): void {
    const manifest = readPullManifest(this.folder);
    if (!manifest) {
      const names = statOf(this.folder) ? contentsOf(this.folder) : [];
      const others = names.filter((name) => name !== WORK_FOLDER);
      if (others.length === 0) return;
      throw this.foreign(`This folder holds something that no pull made: ${someOf(others)}.`);
    }
    if (manifest.site !== this.site) {
      const site = manifest.site.replace(/\p{Cc}/gu, '?');
      throw this.foreign(`This folder is a copy of another site, ${site}.`);
    }
    const edited = listFiles(this.content).filter((name) => {
      const hash = ownEntry(manifest.files, name);
      if (name === PULLED.manifest || hash === null) return false;
      return hash !== hashOf(fs.readFileSync(path.join(this.content, name)));
    });
    if (edited.length === 0) return;
    const names = someOf(edited.map((name) => `content/${name}`));
    throw this.foreign(
      `A pull would lose what was added or changed here: ${names}.`,
      'Move or delete that',
    );
  }

  private refuseOtherPull(): void {
    for (const name of namesIn(this.work)) {
      const pid = Number(/^pid-([1-9]\d*)$/.exec(name)?.[1]);
      if (!pid || pid === process.pid || !isRunning(pid)) continue;
      throw new PlanchetteError({
        code: 'output-in-use',
        message: `Another pull (process ${pid}) is writing to this folder.`,
        hint: `Wait for it. If there is none, delete ${WORK_FOLDER}/${name}.`,
        file: this.folder,
      });
    }
  }

  private foreign(message: string, fix?: string): PlanchetteError {
    const hint = `${fix ? `${fix}, or pull` : 'Pull'} into a new or empty folder.`;
    return new PlanchetteError({ code: 'foreign-output', message, hint, file: this.folder });
  }
}
