import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { contentsOf } from '../files/disk';
import { realPath, refuseLinkOut } from '../files/folder';
import { STAGING_NAME } from '../files/own-names';
import { contentHash } from '../themes/assets';
import { foldersOf } from './file-names';
import {
  isManifestName,
  type Manifest,
  manifestName,
  manifestText,
  readManifests,
} from './manifest';
import { planMoves, removeEmptyFolders, removeFiles } from './moves';
import type { Shard } from './shard';
import { entryAt, StagingFolder, type StagedFile, type StagingPaths } from './staging-folder';

/** The folder that a build is run in. */
export interface Project {
  readonly folder: string;
  /** The user did not choose the output folder, so it must not hold another project's build. */
  readonly keepsToOwnBuilds: boolean;
}

/** The folder of `--out`, held by one build. Only `commit` changes what a host would serve. */
export class OutputFolder {
  readonly paths: StagingPaths;
  private readonly manifests: Map<string, Manifest>;
  private readonly isNew: boolean;
  private readonly projectId: string | undefined;

  constructor(folder: string, project?: Project) {
    const out = path.resolve(folder);
    this.projectId = project && projectId(out, project);
    const stats = fs.statSync(out, { throwIfNoEntry: false });
    if (stats) refuseForeign(out, stats);
    this.isNew = !stats;
    const staging = path.join(out, `.planchette-staging-${process.pid}`);
    fs.rmSync(staging, { recursive: true, force: true });
    // Ours is made before looking for others, so that of two builds at least one sees the other.
    fs.mkdirSync(staging, { recursive: true });
    try {
      clearKilledBuilds(out);
      this.manifests = readManifests(out);
      if (project?.keepsToOwnBuilds) refuseOtherProject(out, this.manifests, this.projectId);
    } catch (error) {
      fs.rmdirSync(staging);
      throw error;
    }
    this.paths = { out, staging, isFirstBuild: this.manifests.size === 0 };
  }

  /** Moves the staged files in and removes the stale ones. Returns how many were removed. */
  commit(built: readonly StagedFile[], routesChecksum: string, shard?: Shard): number {
    const { out, staging } = this.paths;
    const name = manifestName(shard);
    const files = built.map(({ file }) => file);
    const replaced = this.replacedBy(shard);
    const others = [...this.manifests.keys()].filter((each) => !replaced.includes(each));
    const kept = new Set([...files, ...this.listedIn(others)]);
    const stale = new Set(this.listedIn(replaced).filter((file) => !kept.has(file)));
    const changed = built.filter(({ isChanged }) => isChanged).map(({ file }) => file);
    const listed = new Set(this.listedIn([...this.manifests.keys()]));
    const { blocking, moves } = planMoves(out, changed, listed, stale);
    refuseLinkedFolders(out, built);

    // Killed at any point below, the folder holds only whole files, and a manifest lists them all.
    this.writeManifest(name, { routesChecksum, files: [...files, ...stale] });
    let removed = removeFiles(out, blocking, kept);
    for (const move of moves) fs.renameSync(path.join(staging, move), path.join(out, move));
    removed += removeFiles(out, [...stale], kept);
    removeEmptyFolders(out, [...stale]);
    if (stale.size > 0) this.writeManifest(name, { routesChecksum, files });
    for (const old of replaced) if (old !== name) fs.rmSync(path.join(out, old));
    return removed;
  }

  /** Whether the folder has a file of this name that no build made. */
  hasForeign(file: string): boolean {
    const isThere = fs.existsSync(path.join(this.paths.out, file));
    return isThere && !this.listedIn([...this.manifests.keys()]).includes(file);
  }

  release(): void {
    const { out, staging } = this.paths;
    fs.rmSync(staging, { recursive: true, force: true });
    if (this.isNew && fs.readdirSync(out).length === 0) fs.rmdirSync(out);
  }

  /** A shard replaces its own last run. Once all of its set are here, they replace the rest. */
  private replacedBy(shard: Shard | undefined): string[] {
    const present = [...this.manifests.keys()];
    if (!shard) return present;
    const own = manifestName(shard);
    const siblings = present.filter(
      (name) => name !== own && name.endsWith(`-of-${shard.count}.json`),
    );
    const isWhole = siblings.length === shard.count - 1;
    return present.filter((name) => (isWhole ? !siblings.includes(name) : name === own));
  }

  private listedIn(names: readonly string[]): string[] {
    return names.flatMap((name) => this.manifests.get(name)?.files ?? []);
  }

  private writeManifest(name: string, manifest: Manifest): void {
    const { out, staging } = this.paths;
    if (
      new StagingFolder(this.paths).write(
        name,
        manifestText({ ...manifest, project: this.projectId }),
      ).isChanged
    ) {
      fs.renameSync(path.join(staging, name), path.join(out, name));
    }
  }
}

/** From the way between the two folders, so it names neither and holds when both are moved. */
function projectId(out: string, { folder }: Project): string {
  return contentHash(path.relative(realPath(out), realPath(folder)).replaceAll(path.sep, '/'));
}

function refuseOtherProject(out: string, manifests: Map<string, Manifest>, own?: string): void {
  if ([...manifests.values()].every(({ project = own }) => project === own)) return;
  throw new PlanchetteError({
    code: 'foreign-output',
    message: 'The config file would replace this build, which was made from another folder.',
    hint: 'If you mean to replace it, pass this folder as --out.',
    file: out,
  });
}

/** A file that is found behind a link is not in the output, though it may look unchanged. */
function refuseLinkedFolders(out: string, built: readonly StagedFile[]): void {
  const unchanged = built.filter(({ isChanged }) => !isChanged);
  for (const name of new Set(unchanged.flatMap(({ file }) => foldersOf(file)))) {
    const folder = path.join(out, name);
    if (entryAt(folder)?.isSymbolicLink()) refuseLinkOut(out, folder);
  }
}

function refuseForeign(out: string, stats: fs.Stats): void {
  const refuse = (message: string): never => {
    const hint = 'Give --out a new or empty folder.';
    throw new PlanchetteError({ code: 'foreign-output', message, hint, file: out });
  };
  if (!stats.isDirectory()) refuse('This is a file, and the output is a folder.');
  const names = contentsOf(out).filter((name) => !STAGING_NAME.test(name));
  if (names.length > 0 && !names.some(isManifestName)) {
    refuse(`This folder is not empty (it holds ${names[0]}), and no build made it.`);
  }
}

function clearKilledBuilds(out: string): void {
  for (const name of fs.readdirSync(out)) {
    const pid = Number(STAGING_NAME.exec(name)?.[1] ?? process.pid);
    if (pid === process.pid) continue;
    if (isRunning(pid)) {
      throw new PlanchetteError({
        code: 'output-in-use',
        message: `Another build (process ${pid}) is writing to this folder.`,
        hint: `Wait for it. If there is none, remove ${name} from the folder.`,
        file: out,
      });
    }
    fs.rmSync(path.join(out, name), { recursive: true, force: true });
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
