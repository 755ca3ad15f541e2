import type { SiteResponse } from '../../render/response';
import { accountOf } from './account';
import { json, NO_CONTENT, plainText, refusal } from './responses';
import type { MembersRequest, MembersRoute } from './route';

const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;
const EDITABLE = ['name', 'expertise', 'subscribed', 'newsletters', 'enable_comment_notifications'];

/** What Portal asks for, in its own window and for the theme's `data-members-` attributes. */
export const PORTAL_ROUTES: readonly MembersRoute[] = [
  {
    on: 'GET member',
    respond({ view }) {
      const account = accountOf(view);
      return account ? json(account) : NO_CONTENT;
    },
  },
  {
    on: 'GET session',
    respond: ({ view }) => (accountOf(view) ? plainText('sample') : NO_CONTENT),
  },
  { on: 'DELETE session', respond: ({ signOut }) => signOut().then(() => NO_CONTENT) },
  { on: 'GET integrity-token', respond: () => plainText('sample') },
  { on: 'GET member/metafields/custom', respond: () => json({ members_metafields: [] }) },
  { on: 'POST member/offers', respond: () => json({ offers: [] }) },
  { on: 'POST recommendations/:id/(?:clicked|subscribed)', respond: () => NO_CONTENT },

  { on: 'POST send-magic-link', isForm: true, respond: sendLink },
  { on: 'POST member/email', isForm: true, needsMember: true, respond: sendLink },
  { on: 'PUT member', isForm: true, needsMember: true, respond: editedAccount },
  { on: 'PUT subscriptions/:id', isForm: true, needsMember: true, respond: () => NO_CONTENT },
  {
    on: 'POST create-stripe-checkout-session',
    isForm: true,
    respond: ({ body, base }) => json({ url: onSite(body.successUrl, base, '?stripe=success') }),
  },
  {
    on: 'POST create-stripe-billing-portal-session',
    isForm: true,
    needsMember: true,
    respond: ({ body, base }) => json({ url: onSite(body.returnUrl, base) }),
  },
  {
    on: 'POST create-stripe-update-session',
    isForm: true,
    // Portal follows any success here to Stripe, and takes no address in its place.
    respond: () => refusal(400, 'The preview does not open Stripe.'),
  },
];

function sendLink({ body: { email } }: MembersRequest): SiteResponse {
  const isValid = typeof email === 'string' && email.length < 255 && EMAIL.test(email.trim());
  return isValid ? json({}, 201) : refusal(400, 'That is not an email address.');
}

/** The change shows until the page is loaded again. */
function editedAccount({ view, body }: MembersRequest): SiteResponse {
  const changes = Object.entries(body).filter(([key]) => EDITABLE.includes(key));
  return json({ ...accountOf(view), ...Object.fromEntries(changes) });
}

/** Where Stripe would send the reader back to, unless that is another host. */
function onSite(wanted: unknown, base: string, fallbackQuery = ''): string {
  const url = typeof wanted === 'string' && URL.canParse(wanted) ? new URL(wanted) : undefined;
  return url?.origin === new URL(base).origin ? url.href : `${base}/${fallbackQuery}`;
}
