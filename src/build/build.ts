import { PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { failureCause } from '../files/disk';
import { refuseLinkOut } from '../files/folder';
import { ReloadableSite } from '../site/reloadable-site';
import { type Overrides, resolveOptions, type SiteLoadOptions } from '../site/options';
import type { SiteState } from '../site/site-state';
import { SiteIndex } from '../inventory/site-index';
import { shareContent } from '../sources/shared-content';
import { WorkerPool } from './worker-pool';
import type { Link } from '../links/collector';
import { NO_JEKYLL } from './file-names';
import { type Host, reportSizeLimits } from './hosts';
import type { JobResult } from './job';
import { LinkedFiles } from './linked-files';
import { OutputFolder, type Project } from './output-folder';
import { planBuild } from './plan';
import { PageWriter } from './page-writer';
import type { Progress } from './progress';
import { Rebuild, type RebuildOptions } from './rebuild/rebuild';
import { isInShard } from './shard';
import { StagingFolder } from './staging-folder';
import { canCrossThreads, threadsFor } from './threads';

export interface BuildOptions extends RebuildOptions {
  readonly out: string;
  readonly project?: Project;
  /** The Ghost that Portal and comments use. Without one, members are off. */
  readonly ghostUrl?: string;
  /** By default, the output suits all of them as far as it can. */
  readonly target?: Host;
  /** By default, as many as make the build faster. */
  readonly threads?: number;
  readonly report: Report;
  readonly progress?: Progress;
  /** Called with the site once it has loaded. */
  readonly onLoad?: (site: SiteState) => void | Promise<void>;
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
  /** How many of the pages were rendered, for each reason. The others were known to be the same. */
  readonly rendered: ReadonlyMap<string, number>;
  readonly isFirstBuild: boolean;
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
  const { ghostUrl } = build;
  const { onProgress, ...rest } = given;
  // One reading of the clock, for every page and thread.
  const now = resolveOptions(given).fixedNow ?? Math.floor(Date.now() / 1000) * 1000;
  const options = { ...rest, now, member: null };
  const overrides: Overrides = {
    ...(ghostUrl ? { ghostUrl } : { settings: STATIC_SITE_SETTINGS }),
    hidesUnusedTags: true,
  };

  try {
    refuseLinkOut(given.theme, build.out);
    const folder = new OutputFolder(build.out, build.project);
    try {
      const reloadable = await ReloadableSite.open({ ...options, onProgress }, overrides);
      try {
        await build.onLoad?.(reloadable.current);
        return await buildInto(folder, reloadable.current, options, build);
      } finally {
        await reloadable.close();
      }
    } finally {
      folder.release();
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? fileSystemError(error) : error;
  }
}

async function buildInto(
  folder: OutputFolder,
  site: SiteState,
  options: SiteLoadOptions,
  build: BuildOptions,
): Promise<BuildResult> {
  const { target, shard, report, signal, progress = () => undefined } = build;
  const { paths } = folder;
  const rebuild = new Rebuild(site, paths, build);
  const siteIndex = new SiteIndex(site);
  const plan = await planBuild(site, siteIndex, report, target);
  siteIndex.diagnostics().forEach(report);

  const jobs = plan.jobs.filter(({ file }) => isInShard(file, shard));
  const known = jobs.map((job) => rebuild.resultOf(job));
  const toRun = jobs.filter((_, index) => !known[index]);
  const threads = canCrossThreads(options) ? (build.threads ?? threadsFor(toRun.length)) : 1;
  const writer = new PageWriter(site, new StagingFolder(paths, rebuild.output.isKnownCopy));
  const loadedContent = shareContent(site.parts.content);
  const setup = { options: { ...options, loadedContent }, overrides: site.overrides, paths };
  const pool = new WorkerPool(setup, toRun, threads);
  const fresh = (await pool.run(writer, progress, signal).finally(() => pool.stop())).values();
  const planned = known.map((result) => result ?? (fresh.next().value as JobResult));

  const reportOnce = withoutRepeats(report);
  for (const { diagnostics } of planned) diagnostics.forEach(reportOnce);
  const linkedFiles = new LinkedFiles(site, plan, writer, reportOnce);
  const hasFailed = planned.some(({ failure }) => failure);
  const results = planned.concat(
    hasFailed ? [] : await linkedFiles.follow(planned, progress, signal),
  );
  const failures = results.flatMap(({ failure }) => failure ?? []);
  const files = results.flatMap((each) => each.files);
  for (const [file, text] of plan.hostFiles) {
    if (file === NO_JEKYLL && folder.hasForeign(file)) continue;
    if (isInShard(file, shard)) files.push(writer.staging.write(file, text));
  }
  reportSizeLimits(files, target, report);

  signal?.throwIfAborted();
  const succeeded = failures.length === 0;
  const removed = succeeded ? folder.commit(files, site.parts.routes.checksum, shard) : 0;
  if (succeeded) rebuild.save(planned, files, report);
  return {
    ...{ failures, removed, threads, files: files.length },
    isPrivate: site.parts.content.records.isPrivate ?? false,
    brokenLinks: linkedFiles.brokenLinks(),
    filesWithSourceUrl: results.filter((each) => each.hasSourceUrl).map(({ job }) => job.file),
    pages: jobs.filter(({ kind }) => kind === 'page').length,
    rendered: rebuild.pageCounts,
    isFirstBuild: paths.isFirstBuild,
    written: succeeded ? files.filter(({ isChanged }) => isChanged).length : 0,
  };
}

/** A mistake in a layout is on every page. */
function withoutRepeats(report: Report): Report {
  const reported = new Set<string>();
  return (diagnostic) => {
    const key = JSON.stringify(diagnostic);
    if (!reported.has(key)) report(diagnostic);
    reported.add(key);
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
