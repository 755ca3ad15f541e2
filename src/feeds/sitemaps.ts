import path from 'node:path';
import { once } from '../util/once';
import type { SiteUrl } from '../content/site-url';
import type { Entry } from '../content/store';
import type { Tables } from '../query/tables';
import { type Addresses, NO_ADDRESS } from '../router/addresses';
import type { RoutesConfig } from '../router/config/types';
import { element, XML_DECLARATION } from './xml';
import { escapeXml } from '../util/escape';

export interface SitemapSources {
  readonly url: SiteUrl;
  readonly tables: Tables;
  readonly addresses: Addresses;
  readonly routes: RoutesConfig;
}

interface Location {
  readonly path: string;
  /** Null for a route, which is as new as the site's start. */
  readonly changed: number | null;
  readonly image?: string | null;
  readonly canonical?: string | null;
}

const KINDS = ['pages', 'posts', 'authors', 'tags'] as const;
type Kind = (typeof KINDS)[number];

const PER_FILE = 50_000;
const SITEMAP = 'http://www.sitemaps.org/schemas/sitemap/0.9';
const IMAGES = 'http://www.google.com/schemas/sitemap-image/1.1';

export const SITEMAP_PATH = /^\/sitemap(-[^/]+)?\.xml$/;

/** `/sitemap.xml`, and one sitemap for each kind of address. */
export class Sitemaps {
  private readonly files = once(() => this.split());

  constructor(
    private readonly site: SitemapSources,
    private readonly startedAt: number,
  ) {}

  paths(): string[] {
    return ['/sitemap.xml', ...this.files().keys()];
  }

  xml(sitemapPath: string): string | undefined {
    if (sitemapPath === '/sitemap.xml') return this.document(this.index());
    const locations = this.files().get(sitemapPath.replace('-users', '-authors'));
    const urls = locations?.map((each) => this.urlXml(each)).join('');
    return (
      urls && this.document(`<urlset xmlns="${SITEMAP}" xmlns:image="${IMAGES}">${urls}</urlset>`)
    );
  }

  private index(): string {
    const sitemaps = [...this.files()].map(
      ([file, [newest]]) => `<sitemap>${this.stamp(file, newest?.changed)}</sitemap>`,
    );
    return `<sitemapindex xmlns="${SITEMAP}">${sitemaps.join('')}</sitemapindex>`;
  }

  private urlXml({ path: sitePath, changed, image }: Location): string {
    const address = this.site.url.link(image || null);
    const picture =
      address &&
      element('image:loc', address) + element('image:caption', path.posix.basename(address));
    return `<url>${this.stamp(sitePath, changed)}${picture ? `<image:image>${picture}</image:image>` : ''}</url>`;
  }

  private stamp(sitePath: string, changed: number | null | undefined): string {
    const modified = new Date(changed ?? this.startedAt).toISOString();
    return element('loc', this.site.url.to(sitePath, true)) + element('lastmod', modified);
  }

  private document(root: string): string {
    const stylesheet = this.site.url.to('/sitemap.xsl', true).replace(/^https?:/, '');
    return `${XML_DECLARATION}<?xml-stylesheet type="text/xsl" href="${escapeXml(stylesheet)}"?>${root}`;
  }

  private split(): Map<string, Location[]> {
    const files = new Map<string, Location[]>();
    const time = ({ changed }: Location): number => changed ?? this.startedAt;
    for (const kind of KINDS) {
      const listed = locationsOf(kind, this.site)
        .filter((each) => each.path !== NO_ADDRESS && isCanonical(each, this.site.url))
        .sort((a, b) => time(b) - time(a));
      for (let start = 0; start < listed.length; start += PER_FILE) {
        const number = start === 0 ? '' : `-${start / PER_FILE + 1}`;
        files.set(`/sitemap-${kind}${number}.xml`, listed.slice(start, start + PER_FILE));
      }
    }
    return files;
  }
}

function locationsOf(kind: Kind, { tables, addresses, routes }: SitemapSources): Location[] {
  const ofEntry = (entry: Entry): Location => {
    const { updated_at, published_at, created_at, feature_image, canonical_url } = entry.record;
    const changed = updated_at ?? published_at ?? created_at;
    return {
      path: addresses.ofEntry(entry),
      changed,
      image: feature_image,
      canonical: canonical_url,
    };
  };
  switch (kind) {
    case 'posts':
      return tables.posts.all().map(ofEntry);
    case 'pages':
      return [
        ...[...routes.routes, ...routes.collections].map((each) => ({
          path: each.path,
          changed: null,
        })),
        ...tables.pages.all().map(ofEntry),
      ];
    case 'tags':
      return tables.tags.all().map((tag) => ({
        path: addresses.ofTag(tag),
        changed: tag.updated_at ?? tag.created_at,
        image: tag.feature_image,
        canonical: tag.canonical_url,
      }));
    case 'authors':
      return tables.authors.all().map((author) => ({
        path: addresses.ofAuthor(author),
        changed: author.updated_at ?? author.created_at,
        // Ghost lists an author's image only if it is on another site.
        image: /^https?:.*/.exec(author.cover_image || author.profile_image || '')?.[0],
      }));
  }
}

/** A page that names another address as its canonical one is left out. */
function isCanonical({ path: sitePath, canonical }: Location, url: SiteUrl): boolean {
  const bare = (address: string): string => address.replace(/\/+$/, '');
  return !canonical || bare(url.link(canonical)) === bare(url.to(sitePath, true));
}
