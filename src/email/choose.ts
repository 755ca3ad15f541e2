/** Finds the post, newsletter and reader that someone has named. */
import { DEFAULT_DESIGN, type NewsletterDesign } from '../content/newsletter-design';
import type { Entry, Store } from '../content/store';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { sampleMember } from '../site/members';
import type { SiteState } from '../site/site-state';
import type { Named } from '../sources/rows/resources';
import type { Recipient } from './replacements';

export interface EmailNewsletter extends NewsletterDesign {
  readonly name: string;
  readonly slug: string;
  readonly description: string | null;
}

/** Drafts, scheduled and email-only posts too, and those first. */
export function emailablePosts({ posts, unpublished }: Store): Entry[] {
  const newestFirst = posts.toSorted(
    (a, b) => (b.record.published_at ?? 0) - (a.record.published_at ?? 0),
  );
  return [...unpublished.values(), ...newestFirst].filter(({ record }) => record.type === 'post');
}

export function choosePost(store: Store, slug: string): Entry {
  const posts = emailablePosts(store);
  const entry = posts.find(({ record }) => record.slug === slug);
  if (entry) return entry;
  const isPage = store.pages.some(({ record }) => record.slug === slug);
  const slugs = posts.map(({ record }) => record.slug);
  throw new PlanchetteError({
    code: 'missing-post',
    message: isPage
      ? `"${slug}" is a page, and only posts are sent as emails.`
      : `No post has the slug "${slug}".`,
    hint: (isPage ? undefined : didYouMean(slug, slugs)) ?? 'Name a post of the site in --content.',
  });
}

/** By default, the site's first. A site that has none gets one with its own name. */
export function chooseNewsletter(site: SiteState, wanted?: string): EmailNewsletter {
  const all = site.parts.content.store.newsletters.toSorted((a, b) => a.sort_order - b.sort_order);
  const chosen = wanted === undefined ? all[0] : named('newsletter', all, wanted);
  return {
    ...(chosen?.design ?? DEFAULT_DESIGN),
    name: chosen?.name ?? siteTitle(site),
    slug: chosen?.slug ?? '',
    description: chosen?.description ?? null,
  };
}

export function siteTitle({ services: { settings, url } }: SiteState): string {
  return settings.title || url.hostname;
}

export function sampleRecipient(
  site: SiteState,
  status: 'free' | 'paid',
  tier?: string,
): Recipient {
  const { store } = site.parts.content;
  const { email = '', name, uuid, tiers = [] } = sampleMember(status, store);
  const paid = store.tiers.filter(({ type }) => type === 'paid');
  return {
    ...{ status, email, uuid, name: name ?? undefined },
    tiers: tier === undefined ? tiers : [named('paid tier', paid, tier).slug],
    createdAt: new Date(site.clock()).toISOString(),
  };
}

function named<Item extends Named>(kind: string, items: readonly Item[], wanted: string): Item {
  const key = wanted.toLowerCase();
  const found =
    items.find(({ slug }) => slug === key) ?? items.find(({ name }) => name.toLowerCase() === key);
  if (found) return found;
  throw new PlanchetteError({
    code: 'bad-option',
    message: `The site has no ${kind} "${wanted}".`,
    hint: items[0] ? `It has: ${items.map(({ slug }) => slug).join(', ')}.` : 'It has none at all.',
  });
}
