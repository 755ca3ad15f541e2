import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SiteResponse } from '../render/response';
import type { SiteState } from '../site/site-state';
import { respond } from '../render/respond';
import { escapeForHtmlHost, redirectPage } from './host-files';
import { type Link, LinkCollector } from '../links/collector';
import { followRedirects } from '../links/redirects';
import { resolveUrl } from '../links/resolve';
import type { Job } from './job';
import { StagingFolder, type StagedFile, type StagingPaths } from './staging-folder';

/** The result of some jobs. It is sent between threads. */
export interface WriteResult {
  readonly files: StagedFile[];
  readonly links: Link[];
  readonly diagnostics: Diagnostic[];
  /** Addresses that gave an error, with its status. */
  readonly failures: string[];
  /** Files that name the Ghost site from which the content was fetched. */
  readonly filesWithSourceUrl: string[];
}

const MAX_REQUESTS = 6;

/** Requests each job's address, writes the response to the staging folder and collects its links. */
export class PageWriter {
  readonly links: LinkCollector;
  readonly staging: StagingFolder;
  private readonly reported = new Set<string>();
  private readonly sourceOrigin: string | undefined;
  private result = emptyResult();

  constructor(
    private readonly site: SiteState,
    paths: StagingPaths,
  ) {
    this.links = new LinkCollector(site.config.url);
    this.staging = new StagingFolder(paths);
    this.sourceOrigin = sourceOriginOf(site);
  }

  async runJob(job: Job): Promise<void> {
    const response =
      job.kind === 'file' ? await this.requestFile(job.address) : await this.request(job.address);
    // A favicon that is on another site has no bytes to give.
    if (job.kind !== 'file' || response.status === 200) this.writeResponse(job, response);
  }

  async request(address: string): Promise<SiteResponse> {
    const response = await respond(this.site, address, { member: null });
    for (const diagnostic of response.diagnostics) {
      const key = JSON.stringify(diagnostic);
      if (!this.reported.has(key)) this.result.diagnostics.push(diagnostic);
      this.reported.add(key);
    }
    return response;
  }

  /** Follows redirects on the site, since a page that redirects is no use as an image. */
  async requestFile(address: string): Promise<SiteResponse> {
    const { url } = this.site.config;
    const { response } = await followRedirects(address, {
      maxRequests: MAX_REQUESTS,
      request: (target) => this.request(target),
      nextPath: (location) => {
        const next = url.relative(location);
        return /^\/[^/].*[^/]$/.test(next) ? next : undefined;
      },
    });
    return response;
  }

  writeResponse({ kind, address, file, htmlCopy }: Job, response: SiteResponse): void {
    const { files, failures, filesWithSourceUrl } = this.result;
    const { location } = response.headers;
    if (!location && response.status !== (kind === 'not-found' ? 404 : 200)) {
      return void failures.push(`${address} (${response.status})`);
    }
    if (response.file) return void files.push(this.staging.copy(file, response.file));
    const body = location ? redirectPage(this.redirectTarget(location, address)) : response.body;
    files.push(this.staging.write(file, body));
    if (typeof body !== 'string') return;
    const extension = path.posix.extname(file).slice(1).replace(/^htm$/i, 'html');
    if (htmlCopy) files.push(this.staging.write(htmlCopy, escapeForHtmlHost(body, extension)));
    this.links.scan(body, extension, address, file);
    if (this.sourceOrigin && body.includes(this.sourceOrigin)) filesWithSourceUrl.push(file);
  }

  /** What was written since the last call. */
  takeResult(): WriteResult {
    const { result } = this;
    this.result = emptyResult();
    return { ...result, links: this.links.take() };
  }

  private redirectTarget(location: string, address: string): string {
    const target = resolveUrl(location, this.site.config.url.origin + address);
    // Browsers follow no redirect to a script, so neither may a link on its page.
    return target && !/^(javascript|data|vbscript):/.test(target.protocol)
      ? target.href
      : 'about:blank';
  }
}

function emptyResult(): WriteResult {
  return { files: [], links: [], diagnostics: [], failures: [], filesWithSourceUrl: [] };
}

/** As `//host`, unless the built site is meant to name that host. */
function sourceOriginOf({ config: { content, url }, services }: SiteState): string | undefined {
  if (typeof content !== 'string' || !/^https?:\/\//i.test(content)) return undefined;
  const { host } = new URL(content);
  return [url.host, new URL(services.ghostUrl).host].includes(host) ? undefined : `//${host}`;
}
