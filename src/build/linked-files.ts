import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { themeFile } from '../render/files';
import type { SiteState } from '../site/site-state';
import { nameOf, pageFile } from './file-names';
import type { Link } from '../links/collector';
import type { Job, JobResult } from './job';
import type { BuildPlan } from './plan';
import type { PageWriter } from './page-writer';
import type { Progress } from './progress';

const UPLOAD = /^content\/(images|media|files)\/.*[^/]$/s;
const CONCURRENCY = 8;
const STEP = 'Images and files';

/** Adds the uploads, image sizes and redirects that links ask for, and finds the links that fail. */
export class LinkedFiles {
  private readonly planned: ReadonlySet<string | undefined>;
  private readonly results = new Map<string, Promise<boolean>>();
  private readonly followed = { links: new Set<string>(), guesses: new Set<string>() };
  private readonly added: JobResult[] = [];
  private readonly broken = new Map<string, Link>();

  constructor(
    private readonly site: SiteState,
    private readonly plan: BuildPlan,
    private readonly writer: PageWriter,
    private readonly report: Report,
  ) {
    const { url } = site.config;
    const renamedJobs = plan.jobs.filter(({ kind }) => kind === 'document' || kind === 'not-found');
    this.planned = new Set(renamedJobs.map(({ address }) => nameOf(address, url)));
  }

  /** What is added may hold links of its own, so this repeats until there are no more. */
  async follow(
    first: readonly JobResult[],
    progress: Progress,
    signal?: AbortSignal,
  ): Promise<JobResult[]> {
    await this.addAll(this.newLinksIn(first), progress, signal);
    for (let scanned = 0; scanned < this.added.length;) {
      const latest = this.added.slice(scanned);
      scanned = this.added.length;
      await this.addAll(this.newLinksIn(latest), () => undefined, signal);
    }
    return this.added;
  }

  brokenLinks(): Link[] {
    return [...this.broken.values()].sort((a, b) => (a.pathname < b.pathname ? -1 : 1));
  }

  /** Those that the plan does not answer, each from the first file that has it. */
  private newLinksIn(results: readonly JobResult[]): Link[] {
    const found: Link[] = [];
    for (const { job, links } of results) {
      for (const { pathname, isGuess } of links) {
        const followed = isGuess ? this.followed.guesses : this.followed.links;
        if (followed.has(pathname)) continue;
        followed.add(pathname);
        if (!this.isBuilt(pathname)) found.push({ pathname, isGuess, from: job.file });
      }
    }
    return found;
  }

  private async addAll(
    links: readonly Link[],
    progress: Progress,
    signal?: AbortSignal,
  ): Promise<void> {
    const queue = links.entries();
    const work = async (): Promise<void> => {
      for (const [index, link] of queue) {
        signal?.throwIfAborted();
        const works = await this.addOnce(link.pathname);
        if (!works && !link.isGuess) this.recordBroken(link);
        progress(STEP, index, links.length);
      }
    };
    // All are waited for, so that none still writes when a failed build is cleared away.
    const results = await Promise.allSettled(Array.from({ length: CONCURRENCY }, work));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
    if (links.length > 0) progress(STEP, links.length, links.length);
  }

  private recordBroken(link: Link): void {
    if (!this.broken.has(link.pathname)) this.broken.set(link.pathname, link);
  }

  private isBuilt(pathname: string): boolean {
    const name = nameOf(pathname, this.site.config.url);
    return (
      name !== undefined && (this.plan.outputPaths.has(pageFile(name)) || this.planned.has(name))
    );
  }

  private addOnce(pathname: string): Promise<boolean> {
    const key = nameOf(pathname, this.site.config.url) ?? pathname;
    const result = this.results.get(key) ?? this.add(pathname);
    this.results.set(key, result);
    return result;
  }

  /** Writes what a link needs, if it is not built yet. False if the link is broken. */
  private async add(address: string): Promise<boolean> {
    const { url } = this.site.config;
    if (url.pathOf(address) === undefined) return !this.lacksSubdirectory(address);
    const name = nameOf(address, url);
    if (name === undefined) return false;
    if (this.planned.has(name) || this.plan.outputPaths.has(pageFile(name))) return true;
    if (this.plan.outputPaths.has(name)) {
      this.scanThemeFile(name, address);
      return true;
    }
    const isFile = !name.endsWith('/') && path.posix.extname(name) !== '';
    const response = await this.writer.request(address, isFile);
    response.diagnostics.forEach(this.report);
    const { location } = response.headers;
    let job: Job;
    if (location === `${address}/`) return this.addOnce(location);
    if (location && response.isNormalizing && !(await this.addOnce(location))) return false;
    if (location && !UPLOAD.test(name)) job = { kind: 'redirect', address, file: pageFile(name) };
    else if (isFile || UPLOAD.test(name)) job = { kind: 'file', address, file: name };
    else return false;

    const { outputPaths } = this.plan;
    const isWritten =
      job.kind === 'file'
        ? response.status === 200 && outputPaths.reserve(job.file, address)
        : outputPaths.reserveIfFree(job.file, address);
    if (isWritten) this.added.push(this.writer.writeResponse(job, response));
    return isWritten || (job.kind === 'redirect' && outputPaths.has(job.file));
  }

  /** Other paths of the host may be another site's, but not one that is ours under the subdirectory. */
  private lacksSubdirectory(pathname: string): boolean {
    const { url } = this.site.config;
    const name = nameOf(url.to(pathname), url);
    const { outputPaths } = this.plan;
    return (
      !!name && (UPLOAD.test(name) || outputPaths.has(name) || outputPaths.has(pageFile(name)))
    );
  }

  /** Only what a page loads is read: a theme's sources may name files that only its bundler finds. */
  private scanThemeFile(name: string, address: string): void {
    const extension = /\.(css|html|m?js|json|webmanifest)$/.exec(name)?.[1];
    const file = extension && themeFile(this.site, name);
    if (!file) return;
    const links = this.writer.links.scan(fs.readFileSync(file, 'utf8'), extension, address);
    const job = { kind: 'file', address, file: name } as const;
    this.added.push({ job, links, files: [], diagnostics: [] });
  }
}
