import type { Member } from '../api/member';
import type { Store } from '../content/store';

/** The members who get the same email, but for its replacement strings. */
export interface Segment {
  readonly status: Member['status'];
  /** By slug. */
  readonly tiers: readonly string[];
}

/** Free members, and the paid members of each tier. */
export function segmentsOf({ tiers }: Store): Segment[] {
  const paid = tiers.filter(({ type }) => type === 'paid').map(({ slug }) => [slug]);
  return [
    { status: 'free', tiers: [] },
    ...(paid.length > 0 ? paid : [[]]).map((slugs): Segment => ({ status: 'paid', tiers: slugs })),
  ];
}

export function segmentName({ status, tiers }: Segment): string {
  return tiers.length > 0 ? `${status} (${tiers.toSorted().join(', ')})` : status;
}
