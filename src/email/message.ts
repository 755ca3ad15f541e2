import { createHash } from 'node:crypto';
import MailComposer from 'nodemailer/lib/mail-composer';
import { publicSettings } from '../api/public-settings';
import type { SiteState } from '../site/site-state';
import { type EmailNewsletter, siteTitle } from './choose';
import { type Email, type Recipient, unsubscribeUrl } from './replacements';

/** A filled-in email as a MIME message. With a stopped clock, its bytes are always the same. */
export function composeMessage(
  site: SiteState,
  newsletter: EmailNewsletter,
  recipient: Recipient,
  { subject, html, plaintext }: Email,
): Promise<Buffer> {
  const { settings, url } = site.services;
  const { default_email_address: usual, support_email_address: support } = publicSettings(
    settings,
    url,
  );
  const { sender_name: name, sender_email: address, sender_reply_to: reply } = newsletter;
  const date = new Date(site.clock());
  const id = createHash('sha256')
    .update(JSON.stringify([date, recipient.email, html]))
    .digest('hex')
    .slice(0, 32);
  const composer = new MailComposer({
    ...{ subject, html, date, text: plaintext, baseBoundary: id, newline: 'win' },
    from: { name: name || siteTitle(site), address: address || String(usual) },
    to: { name: recipient.name ?? '', address: recipient.email },
    replyTo: reply === 'support' ? String(support) : reply.includes('@') ? reply : undefined,
    messageId: `<${id}@${url.hostname}>`,
    headers: {
      'List-Unsubscribe': {
        prepared: true,
        value: `<${new URL(unsubscribeUrl(recipient, site)).href}>`,
      },
    },
  });
  return composer.compile().build();
}
