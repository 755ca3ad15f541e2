import type fs from 'node:fs';
import path from 'node:path';
import type { FSWatcher } from 'chokidar';
import { lazyPackage } from '../util/lazy-package';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { fileStamp, statOf } from '../files/disk';
import { isInside, namesIn } from '../files/folder';
import { fieldsOf } from '../util/values';
import { isNeverWatched } from './watch-filter';

const chokidar = lazyPackage<typeof import('chokidar')>('chokidar');

/** Gathers the events of one save. */
const DEBOUNCE_MS = 8;
/** An editor may empty a file, or move it away, a moment before it writes the new text. */
const MID_SAVE_MS = 60;
const CHECK_MS = 500;
/** chokidar does not say when it has begun to watch a new folder. */
const NEW_FOLDER_CHECKS = 10;

interface WatchedRoot {
  readonly identity: string;
  readonly watcher: FSWatcher | undefined;
  /** The folders made since the scan, and how many more times each is listed. */
  readonly newFolders: Map<string, number>;
}

/**
 * Reports which files have really changed in some files and folders.
 *
 * chokidar drops a second change within 50 ms, and can lose a file that is replaced. So any event,
 * raw ones too, only queues a file, and its size and times decide whether it changed. It also
 * reads a file or folder first and watches it afterwards, so we look again for what came between.
 */
export class Watcher {
  private readonly roots = new Map<string, WatchedRoot>();
  private readonly fingerprints = new Map<string, string | undefined>();
  private readonly pending = new Set<string>();
  private readonly checks = setInterval(() => {
    this.reopenReplacedRoots();
    this.listNewFolders();
  }, CHECK_MS);
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    private readonly onChange: (files: string[]) => void,
    private readonly report: Report,
    /** The real path of a folder that we write to ourselves. */
    private readonly ignoredFolder?: string,
  ) {}

  /**
   * Adds absolute paths, which need not exist yet. Files written after `since` count as changed.
   * So does the path itself if a folder in it was, since a deleted file leaves no other trace.
   */
  async watch(paths: readonly string[], since: number): Promise<void> {
    await Promise.all(paths.map((root) => this.roots.has(root) || this.open(root, since)));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.checks);
    clearTimeout(this.timer);
    await Promise.all([...this.roots.values()].map(({ watcher }) => watcher?.close()));
  }

  private async open(root: string, since: number): Promise<void> {
    const identity = identityOf(root);
    const isIgnored = (file: string): boolean => this.isIgnored(root, file);
    const options = { ignored: isIgnored, atomic: false, ignorePermissionErrors: true };
    const watcher = identity ? chokidar().watch(root, options) : undefined;
    const newFolders = new Map<string, number>();
    this.roots.set(root, { identity, watcher, newFolders });
    if (!watcher) return;

    let isScanning = true;
    const scanned: string[] = [];
    watcher.on('all', (event, file) => {
      if (event === 'addDir' && isScanning) scanned.push(file);
      else if (event === 'addDir') newFolders.set(file, NEW_FOLDER_CHECKS);
      // chokidar's own stats are from before the watch.
      const stats = isScanning && !this.fingerprints.has(file) ? statOf(file) : undefined;
      if (stats && (stats.isDirectory() || !isChangedSince(stats, since)))
        this.fingerprints.set(file, fingerprintOf(stats));
      else this.enqueue(file);
    });
    watcher.on('raw', (_, name, details) => {
      const { watchedPath: watched } = fieldsOf(details);
      if (typeof watched !== 'string' || !name) return;
      const file = path.basename(watched) === name ? watched : path.join(watched, name);
      if (!isIgnored(file)) this.enqueue(file);
    });
    watcher.on('error', (error) =>
      this.report({
        code: 'cannot-watch',
        severity: 'warning',
        message: `Some changes may go unnoticed: ${messageOf(error).replace(/, watch .*/, '')}.`,
        hint: 'Set CHOKIDAR_USEPOLLING=1 to poll instead.',
        file: root,
      }),
    );
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    isScanning = false;

    const altered = scanned.filter((folder) => isChangedSince(statOf(folder), since));
    if (altered.length === 0 || this.isClosed) return;
    for (const folder of altered) this.addUnseenFiles(root, folder);
    this.fingerprints.delete(root);
    this.enqueue(root);
  }

  private isIgnored(root: string, file: string): boolean {
    if (this.ignoredFolder && isInside(this.ignoredFolder, file)) return true;
    return isNeverWatched(root, file);
  }

  private listNewFolders(): void {
    for (const [root, { newFolders }] of this.roots) {
      for (const [folder, checksLeft] of newFolders) {
        this.addUnseenFiles(root, folder);
        if (checksLeft > 1) newFolders.set(folder, checksLeft - 1);
        else newFolders.delete(folder);
      }
    }
  }

  private addUnseenFiles(root: string, folder: string): void {
    const unseen = namesIn(folder)
      .map((name) => path.join(folder, name))
      .filter((file) => this.fingerprints.get(file) === undefined)
      .filter((file) => statOf(file) && !this.isIgnored(root, file));
    if (unseen.length > 0) this.roots.get(root)?.watcher?.add(unseen);
  }

  /** A watch ends silently when what it watches is deleted, as in a change of Git branch. */
  private reopenReplacedRoots(): void {
    for (const [root, { identity, watcher }] of this.roots) {
      if (identityOf(root) === identity) continue;
      void watcher?.close();
      void this.open(root, 0);
      this.enqueue(root);
    }
  }

  private enqueue(file: string): void {
    this.pending.add(file);
    this.timer ??= setTimeout(() => this.flush(true), DEBOUNCE_MS);
  }

  private flush(mayWait: boolean): void {
    const changed = [...this.pending]
      .map((file) => ({ file, stats: statOf(file) }))
      .filter(({ file, stats }) => fingerprintOf(stats) !== this.fingerprints.get(file));
    if (mayWait && changed.some(({ stats }) => !stats || (stats.isFile() && stats.size === 0))) {
      this.timer = setTimeout(() => this.flush(false), MID_SAVE_MS);
      return;
    }
    this.timer = undefined;
    this.pending.clear();
    for (const { file, stats } of changed) this.fingerprints.set(file, fingerprintOf(stats));
    if (changed.length > 0) this.onChange(changed.map(({ file }) => file));
  }
}

function isChangedSince(stats: fs.Stats | undefined, since: number): boolean {
  return !stats || Math.floor(stats.ctimeMs) > since;
}

function fingerprintOf(stats: fs.Stats | undefined): string | undefined {
  if (stats?.isDirectory()) return 'folder';
  return stats && fileStamp(stats);
}

function identityOf(file: string): string {
  const stats = statOf(file);
  if (!stats) return '';
  // Inode numbers are soon reused. Where no birth time is kept, Node gives the ctime.
  return `${stats.ino} ${stats.birthtimeMs}`;
}
