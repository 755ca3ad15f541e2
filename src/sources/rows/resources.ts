import { isRecord } from '../../util/values';
import {
  type AuthorRecord,
  type NewsletterRecord,
  SOCIAL_NETWORKS,
  type SocialNetwork,
  type TagRecord,
  type TierRecord,
} from '../../content/records';
import { asList, asText, flag, keyword, number, type Row, sharingFields, text } from './fields';
import { safeSlug, slugFrom, stableId, stableUuid } from './identity';
import { type LoadContext, timestamps } from './load-context';
import { designFrom } from './newsletter-design';

export interface Named {
  readonly id: string;
  readonly name: string;
  readonly slug: string;
}

/** Ghost 0.x numbers every table from 1, which would give a post and a tag the same id. */
export function recordId(kind: string, given: string | null, slug: string): string {
  if (given === null) return stableId(kind, slug);
  return kind !== 'author' && /^\d{1,15}$/.test(given) ? stableId(`${kind} number`, given) : given;
}

export function slugOfName(kind: string, name: string): string {
  return kind === 'tag' && name.startsWith('#')
    ? `hash-${slugFrom(name.slice(1))}`
    : slugFrom(name);
}

function named(kind: string, row: Row): Named {
  const givenSlug = text(row, 'slug');
  const name = text(row, 'name') ?? givenSlug ?? `Unnamed ${kind}`;
  const slug = givenSlug === null ? slugOfName(kind, name) : safeSlug(givenSlug);
  return { id: recordId(kind, text(row, 'id'), slug), name, slug };
}

export function tagFrom(row: Row, context: LoadContext): TagRecord {
  const identity = named('tag', row);
  const visibility = keyword(row, 'visibility');
  const internal = visibility ? visibility === 'internal' : identity.name.startsWith('#');
  return {
    ...identity,
    description: text(row, 'description'),
    feature_image: text(row, 'feature_image', 'image'),
    visibility: internal || flag(row, 'hidden', false) ? 'internal' : 'public',
    ...sharingFields(row),
    codeinjection_head: text(row, 'codeinjection_head'),
    codeinjection_foot: text(row, 'codeinjection_foot'),
    canonical_url: text(row, 'canonical_url'),
    accent_color: text(row, 'accent_color'),
    ...timestamps(row, `tag "${identity.slug}"`, context),
  };
}

export function authorFrom(row: Row, context: LoadContext): AuthorRecord {
  const identity = named('author', row);
  const accounts = SOCIAL_NETWORKS.map((network) => [network, text(row, network)]);
  return {
    ...identity,
    profile_image: text(row, 'profile_image', 'image', 'avatar'),
    cover_image: text(row, 'cover_image', 'cover'),
    bio: text(row, 'bio'),
    website: text(row, 'website'),
    location: text(row, 'location'),
    ...(Object.fromEntries(accounts) as Record<SocialNetwork, string | null>),
    meta_title: text(row, 'meta_title'),
    meta_description: text(row, 'meta_description'),
    ...timestamps(row, `author "${identity.slug}"`, context),
  };
}

export function tierFrom(row: Row, context: LoadContext): TierRecord {
  const identity = named('tier', row);
  const type = keyword(row, 'type') ?? (identity.slug === 'free' ? 'free' : 'paid');
  return {
    ...identity,
    description: text(row, 'description'),
    active: flag(row, 'active', true),
    type: type === 'free' ? 'free' : 'paid',
    visibility: keyword(row, 'visibility') ?? 'public',
    welcome_page_url: text(row, 'welcome_page_url'),
    trial_days: number(row, 'trial_days') ?? 0,
    currency: text(row, 'currency'),
    monthly_price: number(row, 'monthly_price'),
    yearly_price: number(row, 'yearly_price'),
    benefits: asList(row.benefits).flatMap(
      (benefit) => (isRecord(benefit) ? text(benefit, 'name') : asText(benefit)) ?? [],
    ),
    ...timestamps(row, `tier "${identity.slug}"`, context),
  };
}

export function newsletterFrom(row: Row, context: LoadContext): NewsletterRecord {
  const identity = named('newsletter', row);
  return {
    ...identity,
    uuid: text(row, 'uuid') ?? stableUuid('newsletter', identity.slug),
    description: text(row, 'description'),
    status: keyword(row, 'status') ?? 'active',
    visibility: keyword(row, 'visibility') ?? 'members',
    subscribe_on_signup: flag(row, 'subscribe_on_signup', true),
    sort_order: number(row, 'sort_order') ?? 0,
    ...timestamps(row, `newsletter "${identity.slug}"`, context),
    ...(context.keepsEmailData && { design: designFrom(row, identity.slug, context) }),
  };
}
