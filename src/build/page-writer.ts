import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SiteResponse } from '../render/response';
import type { SiteState } from '../site/site-state';
import { respond } from '../render/respond';
import { isLiveSite } from '../sources/load';
import { escapeForHtmlHost, redirectPage } from './host-files';
import { LinkCollector } from '../links/collector';
import { followRedirects } from '../links/redirects';
import { resolveUrl } from '../links/resolve';
import type { Job, JobResult } from './job';
import type { StagingFolder } from './staging-folder';

const MAX_REQUESTS = 6;

/** Requests each job's address, writes the response to the staging folder and collects its links. */
export class PageWriter {
  readonly links: LinkCollector;
  private readonly sourceOrigin: string | undefined;

  constructor(
    private readonly site: SiteState,
    readonly staging: StagingFolder,
  ) {
    this.links = new LinkCollector(site.config.url);
    this.sourceOrigin = sourceOriginOf(site);
  }

  /** One at a time, or what each reads would be mixed up. */
  async runJob(job: Job): Promise<JobResult> {
    const { dependencies } = this.site.services;
    dependencies.take();
    const response = await this.request(job.address, job.kind === 'file');
    const readings = dependencies.take();
    // A favicon that is on another site has no bytes to give.
    if (job.kind === 'file' && response.status !== 200) return emptyResult(job, response);
    const result = this.writeResponse(job, response);
    // A copy is compared with its source anyway.
    return response.file ? result : { readings, ...result };
  }

  /** For a file it follows redirects on the site, since a page that redirects is no use as an image. */
  async request(address: string, isFile: boolean): Promise<SiteResponse> {
    const diagnostics: Diagnostic[] = [];
    const { response } = await followRedirects(address, {
      maxRequests: isFile ? MAX_REQUESTS : 1,
      request: async (target) => {
        const each = await respond(this.site, target, { member: null });
        diagnostics.push(...each.diagnostics);
        return each;
      },
      nextPath: (location) => {
        const next = this.site.config.url.relative(location);
        return /^\/[^/].*[^/]$/.test(next) ? next : undefined;
      },
    });
    return { ...response, diagnostics };
  }

  writeResponse(job: Job, response: SiteResponse): JobResult {
    const { kind, address, file, htmlCopy } = job;
    const empty = emptyResult(job, response);
    const { location } = response.headers;
    if (!location && response.status !== (kind === 'not-found' ? 404 : 200)) {
      return { ...empty, failure: `${address} (${response.status})` };
    }
    if (response.file) return { ...empty, files: [this.staging.copy(file, response.file)] };
    const body = location ? redirectPage(this.redirectTarget(location, address)) : response.body;
    const files = [this.staging.write(file, body)];
    if (typeof body !== 'string') return { ...empty, files };
    const extension = path.posix.extname(file).slice(1).replace(/^htm$/i, 'html');
    if (htmlCopy) files.push(this.staging.write(htmlCopy, escapeForHtmlHost(body, extension)));
    const hasSourceUrl = !!this.sourceOrigin && body.includes(this.sourceOrigin);
    return { hasSourceUrl, ...empty, files, links: this.links.scan(body, extension, address) };
  }

  private redirectTarget(location: string, address: string): string {
    const target = resolveUrl(location, this.site.config.url.origin + address);
    // Browsers follow no redirect to a script, so neither may a link on its page.
    return target && !/^(javascript|data|vbscript):/.test(target.protocol)
      ? target.href
      : 'about:blank';
  }
}

function emptyResult(job: Job, { diagnostics }: SiteResponse): JobResult {
  return { job, diagnostics, files: [], links: [] };
}

/** As `//host`, unless the built site is meant to name that host. */
function sourceOriginOf({ config: { content, url }, services }: SiteState): string | undefined {
  if (!isLiveSite(content)) return undefined;
  const { host } = new URL(String(content));
  return [url.host, new URL(services.ghostUrl).host].includes(host) ? undefined : `//${host}`;
}
