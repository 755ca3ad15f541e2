import { addressesInTag, eachLinkingTag } from '../links/extract';
import { followRedirects } from '../links/redirects';
import { localPath } from '../links/resolve';
import { respond } from '../render/respond';
import type { SiteState } from '../site/site-state';
import type { Template } from '../themes/template';
import type { Occurrence } from './findings';

export interface PageLink {
  readonly address: string;
  /** The files that rendered the first page that has it. */
  readonly files: readonly Template[];
  readonly pages: Map<string, Occurrence>;
}

/** Ghost serves these itself, and uploads are seldom kept beside an export. */
const UNCHECKED_PATH =
  /^\/(\.?ghost|members|content|public|webmentions|unsubscribe|private|email|p|r|\.well-known)(\/|$)|\/edit\/$/;
/** `missing-asset` has reported this file already. */
const MISSING_ASSET = /\?v=0{10}/;
const MAX_CACHED_TAGS = 50_000;
const MAX_REQUESTS = 10;

/** The addresses in rendered pages that may be broken, each with the pages that have it. */
export class PageLinks {
  private readonly links = new Map<string, PageLink>();
  private readonly byTag = new Map<string, readonly PageLink[]>();

  constructor(
    private readonly site: SiteState,
    private readonly knownUrls: ReadonlySet<string>,
  ) {}

  collect(html: string, files: readonly Template[], seenOn: Occurrence): void {
    eachLinkingTag(html, (tag) => {
      for (const { pages } of this.byTag.get(tag) ?? this.parseTag(tag, files)) {
        if (!pages.has(seenOn.url)) pages.set(seenOn.url, seenOn);
      }
    });
  }

  all(): Iterable<PageLink> {
    return this.links.values();
  }

  private parseTag(slice: string, files: readonly Template[]): PageLink[] {
    // A slice of a string keeps the whole page in memory, and a copy does not.
    const tag = Buffer.from(slice).toString();
    const links = addressesInTag(tag)
      .filter((address) => this.mayBeBroken(address))
      .map((address) => {
        const link = this.links.get(address) ?? { address, files, pages: new Map() };
        this.links.set(address, link);
        return link;
      });
    if (this.byTag.size >= MAX_CACHED_TAGS) this.byTag.clear();
    this.byTag.set(tag, links);
    return links;
  }

  private mayBeBroken(address: string): boolean {
    const { origin } = this.site.config.url;
    const path = address.startsWith(`${origin}/`) ? address.slice(origin.length) : address;
    if (this.knownUrls.has(path) || /^($|[#?])/.test(path) || MISSING_ASSET.test(path))
      return false;
    return isChecked(this.site, path);
  }
}

/** False for a 404 and for endless redirects. A path that is not checked counts as working. */
export async function linkWorks(site: SiteState, start: string): Promise<boolean> {
  if (!isChecked(site, start)) return true;
  const { url } = site.config;
  const { response, hitLimit } = await followRedirects(start, {
    maxRequests: MAX_REQUESTS,
    request: (path) => respond(site, path, { member: 'visitor' }),
    nextPath: (location, from) => {
      const path = localPath(url, location, url.origin + from);
      return path && isChecked(site, path) ? path : undefined;
    },
  });
  return !hitLimit && response.status !== 404;
}

function isChecked({ config }: SiteState, path: string): boolean {
  return !UNCHECKED_PATH.test(config.url.pathOf(path) ?? '');
}
