import { isRecord } from '../../../util/values';
import { asFlag, type Row, text } from '../../rows/fields';

/** Free members, and all the others. */
export type MemberSegment = 'status:free' | 'status:-free';

/** Who is shown a block. An empty list of segments is nobody. */
export interface Visibility {
  readonly web: { readonly nonMember: boolean; readonly segments: readonly MemberSegment[] };
  readonly email: { readonly segments: readonly MemberSegment[] };
}

const MEMBERS: readonly MemberSegment[] = ['status:free', 'status:-free'];
const NOT_ON_WEB: Visibility['web'] = { nonMember: false, segments: [] };

export const EVERYONE: Visibility = {
  web: { nonMember: true, segments: MEMBERS },
  email: { segments: MEMBERS },
};

/** Older posts say "paid" for "not free", and have a segment that matches nobody. */
const OLD_SEGMENTS = new Map([
  ['status:paid', 'status:-free'],
  ['status:-free+status:-paid', ''],
]);

/** A segment that is not known admits nobody, and is passed to `onUnknown`. */
export function visibilityOf(
  kind: string,
  card: Row,
  onUnknown: (segment: string) => void,
): Visibility {
  const segmentsOf = (filter: string | null): MemberSegment[] =>
    (filter ?? '').split(',').flatMap((written) => {
      const term = OLD_SEGMENTS.get(written.trim()) ?? written.trim();
      const segment = MEMBERS.find((each) => each === term);
      if (term && !segment) onUnknown(term);
      return segment ?? [];
    });
  if (kind === 'email') return { ...EVERYONE, web: NOT_ON_WEB };
  if (kind === 'email-cta') {
    const segments = segmentsOf(text(card, 'segment') ?? 'status:free');
    return { web: NOT_ON_WEB, email: { segments } };
  }

  const given = isRecord(card.visibility) ? card.visibility : {};
  const usual = usualVisibility(kind);
  const { web, email } = given;
  if (isRecord(web) && web.nonMember !== undefined) {
    const members = (part: unknown): readonly MemberSegment[] =>
      isRecord(part) && 'memberSegment' in part ? segmentsOf(text(part, 'memberSegment')) : MEMBERS;
    return {
      web: { nonMember: asFlag(web.nonMember) === true, segments: members(web) },
      email: { segments: members(email) },
    };
  }

  // Before Ghost gated cards on the web, the segment was for email alone.
  const isOffWeb = asFlag(given.showOnWeb) === false || asFlag(given.emailOnly) === true;
  const segment = 'showOnEmail' in given || 'emailOnly' in given ? text(given, 'segment') : null;
  const segments = segment === null ? usual.email.segments : segmentsOf(segment);
  return {
    web: isOffWeb ? NOT_ON_WEB : usual.web,
    email: { segments: asFlag(given.showOnEmail) === false ? [] : segments },
  };
}

function usualVisibility(kind: string): Visibility {
  if (kind === 'signup') return { ...EVERYONE, email: { segments: [] } };
  if (kind === 'transistor') return { ...EVERYONE, web: { nonMember: false, segments: MEMBERS } };
  return EVERYONE;
}
