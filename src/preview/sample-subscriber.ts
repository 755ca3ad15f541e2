import type { Member } from '../api/member';
import type { Scenario } from '../scenarios/scenario';
import { oldestPaidTier, sampleMember } from '../site/members';
import type { Reader } from '../site/options';
import type { SiteState } from '../site/site-state';

const DAY = 86_400_000;

type ReaderChoice = Pick<Scenario, 'member' | 'subscription'>;

export function readerOf(choice: ReaderChoice, site: SiteState): Reader {
  const reader = choice.member ?? site.config.member ?? 'visitor';
  return reader === 'paid' && hasSubscription(choice, site) ? sampleSubscriber(site) : reader;
}

/** `--member paid` starts as it does in `serve`, with none. */
export function hasSubscription({ subscription }: ReaderChoice, { config }: SiteState): boolean {
  return subscription ?? config.member !== 'paid';
}

/** The sample paid member, with a monthly subscription to the site's first paid tier. */
export function sampleSubscriber({ parts, clock }: SiteState): Member {
  const member = sampleMember('paid', parts.content.store);
  const tier = oldestPaidTier(parts.content.store);
  const { id = 'sample', name = 'Paid', slug = 'paid' } = tier ?? {};
  const today = Math.floor(clock() / DAY) * DAY;
  const plan = {
    id: 'price_sample',
    nickname: 'Monthly',
    interval: 'month',
    amount: tier?.monthly_price ?? 500,
    currency: (tier?.currency ?? 'usd').toUpperCase(),
  };
  const subscription = {
    id: 'sub_sample',
    status: 'active',
    customer: { id: 'cus_sample', name: member.name, email: member.email },
    plan,
    price: { ...plan, type: 'recurring', product: { id: 'prod_sample', name, product_id: id } },
    tier: { id, name, slug, description: tier?.description ?? null },
    start_date: new Date(today - 100 * DAY).toISOString(),
    current_period_end: new Date(today + 20 * DAY).toISOString(),
    cancel_at_period_end: false,
    cancellation_reason: null,
    default_payment_card_last4: '4242',
  };
  return { ...member, subscriptions: [subscription] };
}
