import { Option } from 'commander';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { displayPath } from '../../diagnostics/format';
import { counted } from '../../diagnostics/wording';
import { chooseNewsletter, choosePost, sampleRecipient } from '../../email/choose';
import { fillIn } from '../../email/replacements';
import { ReloadableSite } from '../../site/reloadable-site';
import type { SiteState } from '../../site/site-state';
import type { CliCommand } from '../command';
import { log, print, printOnce } from '../output';
import { type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface EmailFlags extends SiteFlags {
  readonly member?: 'free' | 'paid';
  readonly tier?: string;
  readonly newsletter?: string;
  readonly json?: boolean;
  readonly unfilled?: boolean;
  readonly recipients?: string;
  readonly out?: string;
}

export const command: CliCommand<EmailFlags> = {
  define: (parser) =>
    withSiteFlags(parser)
      .description('print a post as an email, or write one .eml for each member; nothing is sent')
      .argument('<theme>', "the theme's folder or zip")
      .argument('[slug]', "the post's slug")
      .addOption(
        new Option('--member <view>', 'who gets it (default: free)').choices(['free', 'paid']),
      )
      .option('--tier <name>', "a paid member's tier (default: the oldest)")
      .option('--newsletter <name>', "whose design to use (default: the site's first)")
      .option('--json', 'print the subject, the HTML and the plain text')
      .option('--unfilled', 'leave the replacement strings in')
      .addOption(
        new Option('--recipients <file>', "Ghost's members CSV").conflicts([
          'member',
          'tier',
          'json',
          'unfilled',
        ]),
      )
      .option('--out <dir>', 'a new or empty folder for the messages of --recipients'),

  async run([theme = '', slug], flags) {
    if (!slug) throw badOption('No post is named.', 'Write: planchette email THEME SLUG');
    if (flags.recipients && !flags.out) {
      throw badOption('--recipients needs a folder for its messages.', 'Add --out DIR.');
    }
    if (flags.tier !== undefined && flags.member === 'free') {
      throw badOption('A free member has no tier.', 'Leave out --tier, or pass --member paid.');
    }
    const options = { ...siteOptions(theme, flags), keepsEmailData: true };
    const reloadable = await ReloadableSite.open(options);
    try {
      await makeEmails(reloadable.current, slug, flags);
    } finally {
      await reloadable.close();
    }
    return 0;
  },
};

async function makeEmails(site: SiteState, slug: string, flags: EmailFlags): Promise<void> {
  const { content, theme } = site.parts;
  const { recipients, out, tier } = flags;
  const report = printOnce();
  [...content.diagnostics, ...theme.config.diagnostics, ...site.diagnostics].forEach(report);
  const entry = choosePost(content.store, slug);
  const newsletter = chooseNewsletter(site, flags.newsletter);
  if (!flags.url) log(`Links and images point at ${site.config.url.base}. Set that with --url.`);
  if (entry.record.status === 'draft') log(`"${slug}" is a draft.`);

  // These two are slow to load, and every command's --help loads this file.
  if (recipients && out) {
    const { writeMessages } = await import('../../email/write-messages');
    const counts = await writeMessages(site, { entry, newsletter, recipients, out, report });
    const { written, segments, unsubscribed, withoutAccess } = counts;
    print(
      `Wrote ${counted(written, 'message')} for ${counted(segments, 'segment')} to ${displayPath(out)}.`,
    );
    if (unsubscribed > 0) print(`Skipped ${counted(unsubscribed, 'member')}: not subscribed.`);
    if (withoutAccess > 0) print(`Skipped ${counted(withoutAccess, 'member')}: no access.`);
    return;
  }
  const { renderEmail } = await import('../../email/render-email');
  if (out) log('--out is used only with --recipients.');
  const recipient = sampleRecipient(site, flags.member ?? (tier ? 'paid' : 'free'), tier);
  const email = await renderEmail(site, entry, newsletter, recipient);
  email.diagnostics.forEach(report);
  const { subject, html, plaintext } = flags.unfilled ? email : fillIn(email, recipient, site);
  print(flags.json ? JSON.stringify({ subject, html, plaintext }, null, 2) : html);
}

function badOption(message: string, hint: string): PlanchetteError {
  return new PlanchetteError({ code: 'bad-option', message, hint });
}
