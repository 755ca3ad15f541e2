import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SiteResponse } from '../render/response';
import type { SiteState } from '../site/site-state';
import { respond } from '../render/respond';
import { inert, redirectPage } from './host-files';
import { type Link, LinkCollector } from '../links/collector';
import { followRedirects } from '../links/redirects';
import { resolveUrl } from '../links/resolve';
import type { Job } from './job';
import { StagingFolder, type StagedFile, type StagingPaths } from './staging-folder';

/** What some jobs gave. It crosses threads. */
export interface WriteResult {
  readonly files: StagedFile[];
  readonly links: Link[];
  readonly diagnostics: Diagnostic[];
  /** Addresses that gave an error, with its status. */
  readonly failures: string[];
  /** Files that name the Ghost site from which the content was fetched. */
  readonly namingSource: string[];
}

const MAX_REQUESTS = 6;

/** Asks the site for each job's address, stages the answer and notes its links. */
export class PageWriter {
  readonly links: LinkCollector;
  readonly stage: StagingFolder;
  private readonly said = new Set<string>();
  private readonly source: string | undefined;
  private printed = nothingPrinted();

  constructor(
    private readonly site: SiteState,
    place: StagingPaths,
  ) {
    this.links = new LinkCollector(site.config.url);
    this.stage = new StagingFolder(place);
    this.source = sourceOrigin(site);
  }

  async print(job: Job): Promise<void> {
    const answer =
      job.kind === 'file' ? await this.fetchFile(job.address) : await this.ask(job.address);
    // A favicon that is on another site has no bytes to give.
    if (job.kind !== 'file' || answer.status === 200) this.put(job, answer);
  }

  async ask(address: string): Promise<SiteResponse> {
    const answer = await respond(this.site, address, { member: null });
    for (const diagnostic of answer.diagnostics) {
      const key = JSON.stringify(diagnostic);
      if (!this.said.has(key)) this.printed.diagnostics.push(diagnostic);
      this.said.add(key);
    }
    return answer;
  }

  /** Follows redirects on the site, since a page that redirects is no use as an image. */
  async fetchFile(address: string): Promise<SiteResponse> {
    const { url } = this.site.config;
    const { response } = await followRedirects(address, {
      maxRequests: MAX_REQUESTS,
      request: (target) => this.ask(target),
      nextPath: (location) => {
        const next = url.relative(location);
        return /^\/[^/].*[^/]$/.test(next) ? next : undefined;
      },
    });
    return response;
  }

  put({ kind, address, file, twin }: Job, answer: SiteResponse): void {
    const { files, failures, namingSource } = this.printed;
    const { location } = answer.headers;
    if (!location && answer.status !== (kind === 'not-found' ? 404 : 200)) {
      return void failures.push(`${address} (${answer.status})`);
    }
    if (answer.file) return void files.push(this.stage.copy(file, answer.file));
    const body = location ? redirectPage(this.absolute(location, address)) : answer.body;
    files.push(this.stage.write(file, body));
    if (typeof body !== 'string') return;
    const ending = path.posix.extname(file).slice(1).replace(/^htm$/i, 'html');
    if (twin) files.push(this.stage.write(twin, inert(body, ending)));
    this.links.scan(body, ending, address, file);
    if (this.source && body.includes(this.source)) namingSource.push(file);
  }

  /** What was printed since the last call. */
  take(): WriteResult {
    const { printed } = this;
    this.printed = nothingPrinted();
    return { ...printed, links: this.links.take() };
  }

  private absolute(location: string, address: string): string {
    const target = resolveUrl(location, this.site.config.url.origin + address);
    // Browsers follow no redirect to a script, so neither may a link on its page.
    return target && !/^(javascript|data|vbscript):/.test(target.protocol)
      ? target.href
      : 'about:blank';
  }
}

function nothingPrinted(): WriteResult {
  return { files: [], links: [], diagnostics: [], failures: [], namingSource: [] };
}

/** As `//host`, unless the built site is meant to name that host. */
function sourceOrigin({ config: { content, url }, services }: SiteState): string | undefined {
  if (typeof content !== 'string' || !/^https?:\/\//i.test(content)) return undefined;
  const { host } = new URL(content);
  return [url.host, new URL(services.ghostUrl).host].includes(host) ? undefined : `//${host}`;
}
