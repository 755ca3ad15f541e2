import {
  boolean,
  date,
  hidden,
  many,
  number,
  one,
  openRecord,
  optional,
  record,
  text,
  UNKNOWN,
  url,
} from '../shape';
import { TIER } from './resources';

const PLAN_FIELDS = {
  id: text("Stripe's id of the price."),
  nickname: text("The plan's name, such as Monthly."),
  interval: text('month or year.'),
  amount: number('In cents.'),
  currency: text('Such as USD.'),
};

export const PLAN = record('a plan', PLAN_FIELDS);

const PRICE = openRecord('a price', {
  ...PLAN_FIELDS,
  type: text('recurring.'),
  tier: optional(one({ ...TIER, isOpen: true }, 'The tier that it pays for.')),
  product: { type: UNKNOWN, summary: "Stripe's product." },
});

/** Open, since it comes from Stripe, and a host application may add to it. */
export const SUBSCRIPTION = openRecord('a subscription', {
  id: text("Stripe's id of the subscription."),
  status: text('active, trialing, unpaid, past_due or canceled.'),
  plan: one(PLAN, 'What the member pays. {{price plan}} formats it.'),
  price: one(PRICE, 'The same, with its tier.'),
  tier: one({ ...TIER, isOpen: true }, 'The tier that it gives.'),
  customer: one(
    record('a customer', {
      id: text("Stripe's id of the customer."),
      name: text("The customer's name."),
      email: text("The customer's email address."),
    }),
    'Who pays.',
  ),
  start_date: date('When it began.'),
  current_period_end: date('When it is next billed, or ends.'),
  cancel_at_period_end: boolean('Whether the member has cancelled.'),
  cancellation_reason: text('Why the member cancelled.'),
  default_payment_card_last4: text("The card's last four digits."),
  trial_start_at: optional(date('When the trial began.')),
  trial_end_at: optional(date('When the trial ends.')),
  discount_start: hidden(date('When a discount began.')),
  discount_end: hidden(date('When a discount ends.')),
  offer: optional({ type: UNKNOWN, summary: 'The offer that the member took.' }),
  next_payment: optional({ type: UNKNOWN, summary: 'The amount and discount of the next bill.' }),
});

export const MEMBER = record('@member', {
  uuid: text('A unique id.'),
  email: text("The member's email address."),
  name: text("The member's name, if one was given."),
  firstname: text('The first word of the name.'),
  avatar_image: url("The member's Gravatar."),
  status: text('free, paid or comped.'),
  paid: boolean('True unless the status is free.'),
  subscriptions: many(SUBSCRIPTION, "The member's paid subscriptions."),
});
