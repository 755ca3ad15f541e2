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
const AT_ONCE = 8;

/** Adds the uploads, image sizes and redirects that links ask for, and finds the links that fail. */
export class LinkedFiles {
  private readonly planned: ReadonlySet<string | undefined>;
  private readonly outcomes = new Map<string, Promise<boolean>>();
  private readonly broken = new Map<string, Link>();

  constructor(
    private readonly site: SiteState,
    private readonly plan: BuildPlan,
    private readonly writer: PageWriter,
  ) {
    const { url } = site.config;
    const unlikeTheirFiles = plan.jobs.filter(
      ({ kind }) => kind === 'document' || kind === 'not-found',
    );
    this.planned = new Set(unlikeTheirFiles.map(({ address }) => nameOf(address, url)));
  }

  /** What is added may hold links of its own, so this goes round until there are no more. */
  async follow(
    first: readonly Link[],
    progress: Progress,
    signal?: AbortSignal,
  ): Promise<WriteResult[]> {
    const rounds: WriteResult[] = [];
    for (let links = first; links.length > 0; links = rounds.at(-1)?.links ?? []) {
      const open = links.filter((link) => !this.isBuilt(link));
      const queue = open.entries();
      const work = async (): Promise<void> => {
        for (const [index, link] of queue) {
          signal?.throwIfAborted();
          const leadsSomewhere = await this.outcomeOf(link.pathname);
          if (!leadsSomewhere && !link.isGuess) this.noteBroken(link);
          if (rounds.length === 0)
            progress('Images and files', Math.min(index, open.length - 1), open.length);
        }
      };
      // All are waited for, so that none still writes when a failed build is cleared away.
      const results = await Promise.allSettled(Array.from({ length: AT_ONCE }, work));
      for (const result of results) if (result.status === 'rejected') throw result.reason;
      if (rounds.length === 0 && open.length > 0)
        progress('Images and files', open.length, open.length);
      rounds.push(this.writer.take());
    }
    return rounds;
  }

  brokenLinks(): Link[] {
    return [...this.broken.values()].sort((a, b) => (a.pathname < b.pathname ? -1 : 1));
  }

  private noteBroken(link: Link): void {
    if (!this.broken.has(link.pathname)) this.broken.set(link.pathname, link);
  }

  private isBuilt({ pathname }: Link): boolean {
    const name = nameOf(pathname, this.site.config.url);
    return name !== undefined && (this.plan.claims.has(pageFile(name)) || this.planned.has(name));
  }

  private outcomeOf(pathname: string): Promise<boolean> {
    const key = nameOf(pathname, this.site.config.url) ?? pathname;
    const outcome = this.outcomes.get(key) ?? this.reach(pathname);
    this.outcomes.set(key, outcome);
    return outcome;
  }

  private async reach(address: string): Promise<boolean> {
    const { url } = this.site.config;
    if (url.pathOf(address) === undefined) return !this.lacksSubdirectory(address);
    const name = nameOf(address, url);
    if (name === undefined) return false;
    if (this.planned.has(name) || this.plan.claims.has(pageFile(name))) return true;
    if (this.plan.claims.has(name)) {
      this.scanThemeFile(name, address);
      return true;
    }
    const isFile = !name.endsWith('/') && path.posix.extname(name) !== '';
    const answer = await (isFile ? this.writer.fetchFile(address) : this.writer.ask(address));
    const { location } = answer.headers;
    let job: Job;
    if (location === `${address}/`) return this.outcomeOf(location);
    if (location && answer.isNormalizing && !(await this.outcomeOf(location))) return false;
    if (location && !UPLOAD.test(name)) job = { kind: 'redirect', address, file: pageFile(name) };
    else if (isFile || UPLOAD.test(name)) job = { kind: 'file', address, file: name };
    else return false;

    const { claims } = this.plan;
    const isWritten =
      job.kind === 'file'
        ? answer.status === 200 && claims.take(job.file, address)
        : claims.takeIfFree(job.file, address);
    if (isWritten) this.writer.put(job, answer);
    return isWritten || (job.kind === 'redirect' && claims.has(job.file));
  }

  /** Other paths of the host may be another site's, but not one that is ours under the subdirectory. */
  private lacksSubdirectory(pathname: string): boolean {
    const { url } = this.site.config;
    const name = nameOf(url.to(pathname), url);
    const { claims } = this.plan;
    return !!name && (UPLOAD.test(name) || claims.has(name) || claims.has(pageFile(name)));
  }

  /** Only what a page loads is read: a theme's sources may name files that only its bundler finds. */
  private scanThemeFile(name: string, address: string): void {
    const ending = /\.(css|html|m?js|json|webmanifest)$/.exec(name)?.[1];
    const file = ending && themeFile(this.site, name);
    if (file) this.writer.links.scan(fs.readFileSync(file, 'utf8'), ending, address, name);
  }
}
