import type { Member } from '../api/member';
import type { TierRecord } from '../content/records';
import type { Store } from '../content/store';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { type Fields, isRecord } from '../util/values';
import type { Reader } from './options';

export const READERS = ['visitor', 'free', 'paid'] as const;

export function memberFor(reader: Reader | null | undefined, store: Store): Member | undefined {
  if (!reader || reader === 'visitor') return undefined;
  if (reader === 'free' || reader === 'paid') return sampleMember(reader, store);
  // Any status but `free` opens paid posts, so a mistyped one must not pass.
  const status = isRecord(reader) && (reader.status ?? 'free');
  if (status === 'free' || status === 'paid' || status === 'comped') return { ...reader, status };
  throw new PlanchetteError({
    code: 'bad-option',
    message: 'A member is "visitor", "free", "paid", or an object.',
    hint: 'Its status is "free", "paid" or "comped".',
  });
}

export function sampleMember(status: 'free' | 'paid', store: Store): Member {
  const tier = status === 'paid' ? oldestPaidTier(store) : undefined;
  return {
    uuid: `00000000-0000-4000-8000-00000000000${status === 'free' ? 1 : 2}`,
    email: `${status}@example.com`,
    name: 'Sample Member',
    status,
    tiers: tier ? [tier.slug] : [],
  };
}

export function oldestPaidTier({ tiers }: Store): TierRecord | undefined {
  const paid = tiers.filter(({ type }) => type === 'paid');
  return paid.sort((a, b) => a.created_at - b.created_at || (a.id < b.id ? -1 : 1))[0];
}

/** `@member` */
export function memberView(member: Member | undefined): Fields | null {
  if (!member) return null;
  const { uuid, email, name = null, status, avatar_image = null, subscriptions = [] } = member;
  const firstname = name && name.split(' ')[0];
  const paid = status !== 'free';
  return {
    uuid,
    email,
    name,
    firstname,
    avatar_image,
    subscriptions: asPlainData(subscriptions),
    paid,
    status,
  };
}

/** A host's records may have methods, which a template must not be able to call. */
function asPlainData(records: readonly Fields[]): unknown {
  return records.length > 0 ? JSON.parse(JSON.stringify(records)) : [];
}
