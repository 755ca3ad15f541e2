import { isDeepStrictEqual } from 'node:util';
import type { DependencyReading } from '../../cache/dependencies';
import type { Report } from '../../diagnostics/diagnostic';
import type { SiteState } from '../../site/site-state';
import type { Job, JobResult } from '../job';
import type { Shard } from '../shard';
import type { StagedFile, StagingPaths } from '../staging-folder';
import { recordDependencies } from './dependency-digests';
import { reasonFor, REASONS } from './reasons';
import { type BuildRecord, keyOf, type RecordedJob } from './record';
import { RecordFile } from './record-file';
import { RecordedOutput } from './recorded-output';
import { type SiteDigests, siteDigests } from './site-digests';

export interface RebuildOptions {
  readonly shard?: Shard;
  /** Render every page, and compare every file, whatever is known of the last build. */
  readonly isFull?: boolean;
}

/** Decides which jobs of the last build still hold, and records this build for the next. */
export class Rebuild {
  readonly output: RecordedOutput;
  /** How many pages must be rendered, for each reason. */
  readonly pageCounts = new Map<string, number>();
  private readonly recordFile: RecordFile;
  private readonly digests: SiteDigests | undefined;
  private readonly last: BuildRecord | undefined;
  private readonly reasonForAll: string | undefined;

  /** Make it before the site gives any response. */
  constructor(
    private readonly site: SiteState,
    { out, isFirstBuild }: StagingPaths,
    { shard, isFull }: RebuildOptions,
  ) {
    recordDependencies(site);
    this.recordFile = new RecordFile(out, shard);
    this.digests = site.renderer.plugins ? undefined : siteDigests(site);
    this.last = isFull || isFirstBuild ? undefined : this.recordFile.read();
    this.output = new RecordedOutput(out, this.last?.files);
    this.reasonForAll = isFirstBuild
      ? REASONS.firstBuild
      : isFull
        ? REASONS.full
        : this.changeToSite();
  }

  /** What the job would give, or undefined if it must run. */
  resultOf(job: Job): JobResult | undefined {
    const result = this.reasonForAll ?? this.lastResultOf(job);
    if (typeof result !== 'string') return result;
    if (job.kind === 'page') this.pageCounts.set(result, (this.pageCounts.get(result) ?? 0) + 1);
    return undefined;
  }

  /** Call it when the files are in the output. */
  save(results: readonly JobResult[], built: readonly StagedFile[], report: Report): void {
    if (!this.digests) return;
    const jobs = new Map<string, RecordedJob>();
    let hasNewResults = false;
    for (const { job, readings, links, diagnostics, hasSourceUrl = false } of results) {
      if (!readings) continue;
      const key = keyOf(job);
      jobs.set(key, { readings, links, diagnostics, hasSourceUrl });
      hasNewResults ||= readings !== this.last?.jobs.get(key)?.readings;
    }
    const files = this.output.describe(built);
    if (!hasNewResults && isDeepStrictEqual(files, this.last?.files)) return;
    this.recordFile.write({ site: this.digests, jobs, files }, report);
  }

  private changeToSite(): string | undefined {
    const { digests, last } = this;
    if (!digests) return REASONS.plugins;
    if (!last) return REASONS.noRecord;
    const changed = Object.keys(digests).find((what) => digests[what] !== last.site[what]);
    return changed && REASONS.changed(changed);
  }

  /** Or else the reason why it no longer holds. */
  private lastResultOf(job: Job): JobResult | string {
    const recorded = this.last?.jobs.get(keyOf(job));
    if (!recorded) return REASONS.isNew;
    const changed = recorded.readings.find((reading) => !this.holds(reading));
    if (changed) return reasonFor(changed.dependency);
    const names = job.htmlCopy ? [job.file, job.htmlCopy] : [job.file];
    const files = names.flatMap((name) => this.output.writtenFile(name) ?? []);
    return files.length === names.length ? { job, files, ...recorded } : REASONS.output;
  }

  private holds({ dependency, digest }: DependencyReading): boolean {
    return this.site.services.dependencies.readingOf(dependency).digest === digest;
  }
}
