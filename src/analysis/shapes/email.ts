import { DEFAULT_DESIGN } from '../../content/newsletter-design';
import { boolean, one, record, text, url } from '../shape';
import { POST } from './resources';

const DESIGN = Object.entries(DEFAULT_DESIGN).map(([name, usual]) => {
  const kind = typeof usual === 'boolean' ? boolean : text;
  return [name, kind('A design setting of the newsletter.')] as const;
});

/** The data at the top of email.hbs. */
export const EMAIL_DATA = {
  post: one(POST, 'The post, whose content is that of the email.'),
  newsletter: one(
    record("an email's newsletter", {
      name: text("The newsletter's name."),
      slug: text("The newsletter's slug."),
      description: text("The newsletter's description."),
      ...Object.fromEntries(DESIGN),
    }),
    'The newsletter that the email belongs to.',
  ),
  email: one(
    record('an email', {
      subject: text('The subject.'),
      preheader: text('The words that an inbox shows after the subject.'),
      is_truncated: boolean('Whether the content stops at the paywall.'),
      unsubscribe_url: url('Where the recipient can unsubscribe.'),
      manage_account_url: url("The recipient's account."),
    }),
    'The email.',
  ),
};
