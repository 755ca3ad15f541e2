import fs from 'node:fs';
import path from 'node:path';
import type { FSWatcher } from 'chokidar';
import { lazyPackage } from '../util/lazy-package';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { statOf } from '../files/disk';
import { isInside, leavesByLink } from '../files/folder';
import { fieldsOf } from '../util/values';

const chokidar = lazyPackage<typeof import('chokidar')>('chokidar');

/** Gathers the events of one save. */
const DEBOUNCE_MS = 8;
/** An editor may empty a file, or move it away, a moment before it writes the new text. */
const MID_SAVE_MS = 60;
const ROOT_CHECK_MS = 500;

const IGNORED_PATH = /(^|[\\/])(node_modules([\\/]|$)|\.(?!well-known))/;
const EDITOR_TEMP_FILE =
  /(~|\.(sw[a-px]|tmp|bak|orig|crswap)|___jb_\w+___|(^|[\\/])(#[^\\/]*#|4913))$/i;

interface WatchedRoot {
  readonly identity: string;
  readonly watcher: FSWatcher | undefined;
}

/**
 * Reports which files have really changed in some files and folders.
 *
 * chokidar drops a second change within 50 ms, and can lose a file that is replaced. So any event,
 * raw ones too, only queues a file, and its size and times decide whether it changed.
 */
export class Watcher {
  private readonly roots = new Map<string, WatchedRoot>();
  private readonly fingerprints = new Map<string, string | undefined>();
  private readonly pending = new Set<string>();
  private readonly rootCheck = setInterval(() => this.reopenReplacedRoots(), ROOT_CHECK_MS);
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChange: (files: string[]) => void,
    private readonly report: Report,
    /** The real path of a folder that we write to ourselves. */
    private readonly ignoredFolder?: string,
  ) {}

  /** Adds absolute paths, which need not exist yet. Files written after `since` count as changed. */
  async watch(paths: readonly string[], since: number): Promise<void> {
    await Promise.all(paths.map((root) => this.roots.has(root) || this.open(root, since)));
  }

  async close(): Promise<void> {
    clearInterval(this.rootCheck);
    clearTimeout(this.timer);
    await Promise.all([...this.roots.values()].map(({ watcher }) => watcher?.close()));
  }

  private async open(root: string, since: number): Promise<void> {
    const identity = identityOf(root);
    const isIgnored = (file: string): boolean => {
      if (this.ignoredFolder && isInside(this.ignoredFolder, file)) return true;
      const relative = path.relative(root, file);
      return (
        IGNORED_PATH.test(relative) || EDITOR_TEMP_FILE.test(relative) || isLinkOut(root, file)
      );
    };
    const options = { ignored: isIgnored, atomic: false, ignorePermissionErrors: true };
    const watcher = identity ? chokidar().watch(root, options) : undefined;
    this.roots.set(root, { identity, watcher });
    if (!watcher) return;

    let isScanning = true;
    watcher.on('all', (event, file, stats) => {
      const isOld =
        event === 'addDir' || (event === 'add' && stats && Math.floor(stats.ctimeMs) <= since);
      if (isScanning && isOld && !this.fingerprints.has(file))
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

function isLinkOut(root: string, file: string): boolean {
  try {
    return fs.lstatSync(file).isSymbolicLink() && leavesByLink(root, file);
  } catch {
    return false;
  }
}

function fingerprintOf(stats: fs.Stats | undefined): string | undefined {
  if (stats?.isDirectory()) return 'folder';
  return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

function identityOf(file: string): string {
  const stats = statOf(file);
  if (!stats) return '';
  // Inode numbers are soon reused. Where no birth time is kept, Node gives the ctime.
  return `${stats.ino} ${stats.birthtimeMs}`;
}
