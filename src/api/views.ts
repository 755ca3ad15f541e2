/** Tags, authors, tiers and newsletters as themes and clients see them. */
import {
  type AuthorRecord,
  type NewsletterRecord,
  type RecommendationRecord,
  type SharingFields,
  SOCIAL_NETWORKS,
  type TagRecord,
  type TierRecord,
} from '../content/records';
import type { SiteUrl } from '../content/site-url';
import type { Addresses } from '../router/addresses';

export type View = Record<string, unknown>;

export function pickFields(view: View, fields: readonly string[]): View {
  const keys = Object.keys(view).filter((key) => fields.includes(key));
  return Object.fromEntries(keys.map((key) => [key, view[key]]));
}

export function sharingView(source: SharingFields, url: SiteUrl): View {
  return {
    og_image: url.link(source.og_image || null),
    og_title: source.og_title || null,
    og_description: source.og_description || null,
    twitter_image: url.link(source.twitter_image || null),
    twitter_title: source.twitter_title || null,
    twitter_description: source.twitter_description || null,
    meta_title: source.meta_title || null,
    meta_description: source.meta_description || null,
  };
}

export function termView(term: TagRecord | AuthorRecord, url: SiteUrl, addresses: Addresses): View {
  return 'bio' in term ? authorView(term, url, addresses) : tagView(term, url, addresses);
}

export function tagView(tag: TagRecord, url: SiteUrl, addresses: Addresses): View {
  return {
    id: tag.id,
    name: tag.name,
    slug: tag.slug,
    description: url.expand(tag.description || null),
    feature_image: url.link(tag.feature_image),
    visibility: tag.visibility,
    ...sharingView(tag, url),
    codeinjection_head: url.expand(tag.codeinjection_head),
    codeinjection_foot: url.expand(tag.codeinjection_foot),
    canonical_url: url.link(tag.canonical_url),
    accent_color: tag.accent_color,
    url: url.to(addresses.ofTag(tag), true),
  };
}

export function authorView(author: AuthorRecord, url: SiteUrl, addresses: Addresses): View {
  return {
    id: author.id,
    name: author.name,
    slug: author.slug,
    profile_image: url.link(author.profile_image),
    cover_image: url.link(author.cover_image),
    bio: author.bio || null,
    website: url.expand(author.website || null),
    location: author.location || null,
    ...Object.fromEntries(SOCIAL_NETWORKS.map((network) => [network, author[network] || null])),
    meta_title: author.meta_title || null,
    meta_description: author.meta_description || null,
    url: url.to(addresses.ofAuthor(author), true),
  };
}

export function tierView(tier: TierRecord, url: SiteUrl): View {
  const { currency, monthly_price, yearly_price } = tier;
  return {
    ...tierBasics(tier, url),
    benefits: [...tier.benefits],
    ...(tier.type === 'paid' && { currency: currency?.toUpperCase(), monthly_price, yearly_price }),
  };
}

/** Ghost spells the currency in lower case, unless the post names the tier itself. */
export function postTierView(tier: TierRecord, url: SiteUrl, isNamed: boolean): View {
  const currency = isNamed ? tier.currency : tier.currency?.toLowerCase();
  return {
    ...tierBasics(tier, url),
    currency: currency ?? null,
    monthly_price: tier.monthly_price,
    yearly_price: tier.yearly_price,
    monthly_price_id: null,
    yearly_price_id: null,
  };
}

export function newsletterView(newsletter: NewsletterRecord): View {
  const { id, uuid, name, description, slug, subscribe_on_signup, visibility } = newsletter;
  return {
    ...{ id, uuid, name, description, slug, sender_email: null, subscribe_on_signup, visibility },
    sort_order: newsletter.sort_order,
    ...timestamps(newsletter),
  };
}

export function recommendationView(row: RecommendationRecord, url: SiteUrl): View {
  const { id, title, description, excerpt, one_click_subscribe } = row;
  return {
    ...{ id, title, description, excerpt },
    featured_image: url.link(row.featured_image),
    favicon: url.link(row.favicon),
    url: url.link(row.url),
    one_click_subscribe,
    ...timestamps(row),
  };
}

function tierBasics(tier: TierRecord, url: SiteUrl): View {
  const { id, name, description, slug, active, type, visibility, trial_days } = tier;
  return {
    ...{ id, name, description, slug, active, type, visibility, trial_days },
    welcome_page_url: url.expand(tier.welcome_page_url),
    ...timestamps(tier),
  };
}

function timestamps(row: { created_at: number; updated_at: number | null }): View {
  return {
    created_at: new Date(row.created_at).toISOString(),
    updated_at: row.updated_at === null ? null : new Date(row.updated_at).toISOString(),
  };
}
