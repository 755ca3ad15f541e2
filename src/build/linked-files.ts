import fs from 'node:fs';
import path from 'node:path';
import { themeFile } from '../render/files';
import type { SiteState } from '../site/site-state';
import { nameOf, pageFile } from './file-names';
import type { Link } from '../links/collector';
import type { Job } from './job';
import type { BuildPlan } from './plan';
import type { WriteResult, PageWriter } from './page-writer';
import type { Progress } from './progress';

const UPLOAD = /^content\/(images|media|files)\/.*[^/]$/s;
const CONCURRENCY = 8;

/** Adds the uploads, image sizes and redirects that links ask for, and finds the links that fail. */
export class LinkedFiles {
  private readonly planned: ReadonlySet<string | undefined>;
  private readonly results = new Map<string, Promise<boolean>>();
  private readonly broken = new Map<string, Link>();

  constructor(
    private readonly site: SiteState,
    private readonly plan: BuildPlan,
    private readonly writer: PageWriter,
  ) {
    const { url } = site.config;
    const renamedJobs = plan.jobs.filter(({ kind }) => kind === 'document' || kind === 'not-found');
    this.planned = new Set(renamedJobs.map(({ address }) => nameOf(address, url)));
  }

  /** What is added may hold links of its own, so this repeats until there are no more. */
  async follow(
    first: readonly Link[],
    progress: Progress,
    signal?: AbortSignal,
  ): Promise<WriteResult[]> {
    const rounds: WriteResult[] = [];
    for (let links = first; links.length > 0; links = rounds.at(-1)?.links ?? []) {
      const pending = links.filter((link) => !this.isBuilt(link));
      const queue = pending.entries();
      const work = async (): Promise<void> => {
        for (const [index, link] of queue) {
          signal?.throwIfAborted();
          const works = await this.addOnce(link.pathname);
          if (!works && !link.isGuess) this.recordBroken(link);
          if (rounds.length === 0)
            progress('Images and files', Math.min(index, pending.length - 1), pending.length);
        }
      };
      // All are waited for, so that none still writes when a failed build is cleared away.
      const results = await Promise.allSettled(Array.from({ length: CONCURRENCY }, work));
      for (const result of results) if (result.status === 'rejected') throw result.reason;
      if (rounds.length === 0 && pending.length > 0)
        progress('Images and files', pending.length, pending.length);
      rounds.push(this.writer.takeResult());
    }
    return rounds;
  }

  brokenLinks(): Link[] {
    return [...this.broken.values()].sort((a, b) => (a.pathname < b.pathname ? -1 : 1));
  }

  private recordBroken(link: Link): void {
    if (!this.broken.has(link.pathname)) this.broken.set(link.pathname, link);
  }

  private isBuilt({ pathname }: Link): boolean {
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
    const response = await (isFile
      ? this.writer.requestFile(address)
      : this.writer.request(address));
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
    if (isWritten) this.writer.writeResponse(job, response);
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
    if (file) this.writer.links.scan(fs.readFileSync(file, 'utf8'), extension, address, name);
  }
}
