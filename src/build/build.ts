import { PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { failureCause } from '../files/disk';
import { refuseLinkOut } from '../files/folder';
import { ReloadableSite } from '../site/reloadable-site';
import { type Overrides, resolveOptions, type SiteLoadOptions } from '../site/options';
import type { SiteState } from '../site/site-state';
import { SiteIndex } from '../inventory/site-index';
import { WorkerPool } from './worker-pool';
import type { Link } from '../links/collector';
import { NO_JEKYLL } from './file-names';
import { type Host, reportSizeLimits } from './hosts';
import { LinkedFiles } from './linked-files';
import { OutputFolder, type Project } from './output-folder';
import { planBuild } from './plan';
import { PageWriter } from './page-writer';
import type { Progress } from './progress';
import { isInShard, type Shard } from './shard';
import { canCrossThreads, threadsBeforeLoading, threadsFor } from './threads';

export interface BuildOptions {
  readonly out: string;
  readonly project?: Project;
  /** The Ghost that Portal and comments use. Without one, members are off. */
  readonly ghostUrl?: string;
  /** By default, the output suits all of them as far as it can. */
  readonly target?: Host;
  readonly shard?: Shard;
  /** By default, as many as make the build faster. */
  readonly threads?: number;
  readonly report: Report;
  readonly progress?: Progress;
  readonly signal?: AbortSignal;
}

export interface BuildResult {
  /** Addresses that gave an error. If there are any, the output was not touched. */
  readonly failures: readonly string[];
  readonly brokenLinks: readonly Link[];
  /** Files that name the Ghost site from which the content was fetched. */
  readonly filesWithSourceUrl: readonly string[];
  /** In Ghost, the site is behind a password. */
  readonly isPrivate: boolean;
  readonly pages: number;
  readonly files: number;
  readonly written: number;
  readonly removed: number;
  readonly threads: number;
}

/** Turns off whatever needs a Ghost behind the site. */
const STATIC_SITE_SETTINGS = {
  members_signup_access: 'none',
  comments_enabled: 'off',
  recommendations_enabled: false,
  announcement_content: null,
};

/** Writes the whole site, or one shard of it, as files. */
export async function buildSite(given: SiteLoadOptions, build: BuildOptions): Promise<BuildResult> {
  const { ghostUrl, shard, threads } = build;
  const { onProgress, ...rest } = given;
  // One reading of the clock, for every page and thread.
  const now = resolveOptions(given).fixedNow ?? Math.floor(Date.now() / 1000) * 1000;
  const options = { ...rest, now, member: null };
  const overrides: Overrides = {
    ...(ghostUrl ? { ghostUrl } : { settings: STATIC_SITE_SETTINGS }),
    hidesUnusedTags: true,
  };
  const canUseWorkers = canCrossThreads(options);

  try {
    refuseLinkOut(given.theme, build.out);
    const folder = new OutputFolder(build.out, build.project);
    const pool = new WorkerPool({ options, overrides, paths: folder.paths });
    const growPool = (wanted: number): void => pool.growTo(canUseWorkers ? wanted : 1);
    try {
      growPool(Math.min(threads ?? Infinity, threadsBeforeLoading(options, shard?.count ?? 1)));
      const reloadable = await ReloadableSite.open({ ...options, onProgress }, overrides);
      const growPoolFor = (jobs: number): void => growPool(threads ?? threadsFor(jobs));
      return await buildInto(folder, reloadable.current, pool, build, growPoolFor).finally(() =>
        reloadable.close(),
      );
    } finally {
      await pool.stop();
      folder.release();
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? fileSystemError(error) : error;
  }
}

async function buildInto(
  folder: OutputFolder,
  site: SiteState,
  pool: WorkerPool,
  { target, shard, report, signal, progress = () => undefined }: BuildOptions,
  growPoolFor: (jobs: number) => void,
): Promise<BuildResult> {
  const siteIndex = new SiteIndex(site);
  const plan = await planBuild(site, siteIndex, report, target);
  const jobs = plan.jobs.filter(({ file }) => isInShard(file, shard));
  growPoolFor(jobs.length);
  siteIndex.diagnostics().forEach(report);

  const writer = new PageWriter(site, folder.paths);
  const linkedFiles = new LinkedFiles(site, plan, writer);
  const results = await pool.run(jobs, writer, progress, signal);
  if (results.every(({ failures }) => failures.length === 0)) {
    results.push(
      ...(await linkedFiles.follow(
        results.flatMap(({ links }) => links),
        progress,
        signal,
      )),
    );
  }
  results.flatMap(({ diagnostics }) => diagnostics).forEach(report);
  const failures = results.flatMap((each) => each.failures);
  const files = results.flatMap((each) => each.files);
  for (const [file, text] of plan.hostFiles) {
    if (file === NO_JEKYLL && folder.hasForeign(file)) continue;
    if (isInShard(file, shard)) files.push(writer.staging.write(file, text));
  }
  reportSizeLimits(files, target, report);

  signal?.throwIfAborted();
  const succeeded = failures.length === 0;
  const removed = succeeded ? folder.commit(files, site.parts.routes.checksum, shard) : 0;
  return {
    ...{ failures, removed, threads: pool.size, files: files.length },
    isPrivate: site.parts.content.records.isPrivate ?? false,
    brokenLinks: linkedFiles.brokenLinks(),
    filesWithSourceUrl: results.flatMap((each) => each.filesWithSourceUrl),
    pages: jobs.filter(({ kind }) => kind === 'page').length,
    written: succeeded ? files.filter(({ isChanged }) => isChanged).length : 0,
  };
}

function fileSystemError(error: unknown): PlanchetteError {
  const { path: file } = error as NodeJS.ErrnoException;
  return new PlanchetteError({
    code: 'build-io',
    message: `The build cannot go on: ${failureCause(error)}.`,
    hint: 'Give --out a folder that you can write to, on a disk with room.',
    file,
  });
}
