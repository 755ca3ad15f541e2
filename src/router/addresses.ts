import { type Entry, primaryTagOf } from '../content/store';
import { FilterError, parseFilter } from '../query/filter';
import { compileFilter, type Predicate } from '../query/predicate';
import { ownershipFields } from '../query/schemas';
import type { Collection, RoutesConfig } from './config/types';
import { Permalink } from './permalink';

/** Ghost's address for whatever has none. */
export const NO_ADDRESS = '/404/';

interface CollectionRule {
  readonly collection: Collection;
  readonly permalink: Permalink;
  readonly matches: Predicate<Entry>;
}

/** From a resource to its path on the site, without the subdirectory. */
export class Addresses {
  private readonly rules: readonly CollectionRule[];
  private readonly taxonomies: ReadonlyMap<string, Permalink>;
  /** The feed that `{{ghost_head}}` announces. */
  readonly mainFeed: string | undefined;

  constructor({ collections, taxonomies }: RoutesConfig, now: () => number) {
    const fields = ownershipFields();
    const compile = (given: string | undefined): Predicate<Entry> => {
      try {
        return compileFilter(parseFilter({ given }), fields, now);
      } catch (error) {
        // Such a collection matches no post; `inventory/routing-problems` reports why.
        if (error instanceof FilterError) return () => false;
        throw error;
      }
    };
    this.rules = collections.map((collection) => ({
      collection,
      permalink: new Permalink(collection.permalink),
      matches: compile(collection.filter),
    }));
    this.taxonomies = new Map(taxonomies.map((each) => [each.name, new Permalink(each.permalink)]));
    const withFeed = collections.filter(({ rss }) => rss);
    const main = withFeed.find(({ path }) => path === '/') ?? withFeed[0];
    this.mainFeed = main && `${main.path}rss/`;
  }

  /** A post belongs to the first collection whose filter matches it. */
  ownerOf(post: Entry): Collection | undefined {
    return this.ruleFor(post)?.collection;
  }

  ofEntry(entry: Entry): string {
    const { type, status, slug, uuid } = entry.record;
    if (status !== 'published') return `/${status === 'sent' ? 'email' : 'p'}/${uuid}/`;
    if (type === 'page') return `/${slug}/`;
    return this.ruleFor(entry)?.permalink.fill((token) => tokenOf(entry, token)) ?? NO_ADDRESS;
  }

  ofTag(tag: { readonly slug?: unknown; readonly visibility?: unknown }): string {
    return tag.visibility === 'public' ? this.ofTerm('tag', tag.slug) : NO_ADDRESS;
  }

  ofAuthor(author: { readonly slug?: unknown }): string {
    return this.ofTerm('author', author.slug);
  }

  private ofTerm(taxonomy: string, slug: unknown): string {
    return this.taxonomies.get(taxonomy)?.fill(() => String(slug)) ?? NO_ADDRESS;
  }

  private ruleFor(post: Entry): CollectionRule | undefined {
    return this.rules.find(({ matches }) => matches(post));
  }
}

/** Ghost dates a permalink in UTC, whatever the site's time zone. */
function dayOf({ record }: Entry): string {
  return new Date(record.published_at ?? 0).toISOString();
}

function tokenOf(post: Entry, token: string): string | undefined {
  switch (token) {
    case 'slug':
    case 'id':
      return post.record[token];
    case 'year':
      return dayOf(post).slice(0, 4);
    case 'month':
      return dayOf(post).slice(5, 7);
    case 'day':
      return dayOf(post).slice(8, 10);
    case 'primary_tag':
      return primaryTagOf(post)?.slug ?? 'all';
    case 'primary_author':
      return post.authors[0]?.slug ?? 'all';
    case 'author':
      return post.authors[0]?.slug;
    default:
      return undefined;
  }
}

/** Of the Markdown form of a post or page: `/about/` has `/about.md`. */
export function markdownAddress(address: string): string {
  return address.replace(/\/?$/, '.md');
}
