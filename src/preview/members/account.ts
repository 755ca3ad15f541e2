import { memberFor, memberView } from '../../site/members';
import type { Fields } from '../../util/values';
import { sampleSubscriber } from '../sample-subscriber';
import type { SiteView } from '../switches';

const YEAR = 365 * 86_400_000;

/** The chosen reader, as Portal and comments know a member. Undefined for a visitor. */
export function accountOf({ site, member: reader }: SiteView): Fields | undefined {
  const { store } = site.parts.content;
  const member = memberFor(reader, store);
  if (!member) return undefined;
  // Portal takes a paid member with no subscription for one who has it free of charge.
  const lacksPlan = member.status === 'paid' && !member.subscriptions?.length;
  const { subscriptions } = lacksPlan ? sampleSubscriber(site) : member;
  const newsletters = store.newsletters
    .filter((each) => each.subscribe_on_signup)
    .filter((each) => each.visibility !== 'paid' || member.status !== 'free')
    .map(({ id, uuid, name, description, sort_order }) => ({
      id,
      uuid,
      name,
      description,
      sort_order,
    }));
  return {
    ...memberView({ ...member, subscriptions }),
    uuid: member.uuid ?? '00000000-0000-4000-8000-000000000000',
    email: member.email ?? 'member@example.com',
    expertise: null,
    subscribed: newsletters.length > 0,
    newsletters,
    created_at: new Date(site.clock() - YEAR).toISOString(),
    enable_comment_notifications: true,
    can_comment: true,
    email_suppression: { suppressed: false, info: null },
  };
}
