import fs from 'node:fs';
import path from 'node:path';
import type { Entry } from '../content/store';
import { PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { contentsOf, failureCause, statOf, writeFileAtomic } from '../files/disk';
import type { SiteState } from '../site/site-state';
import type { EmailNewsletter } from './choose';
import { readMembers } from './members-csv';
import { composeMessage } from './message';
import { renderEmail, type SegmentEmail } from './render-email';
import { fillIn } from './replacements';
import { segmentName } from './segment';

export interface MessageJob {
  readonly entry: Entry;
  readonly newsletter: EmailNewsletter;
  /** The members CSV. */
  readonly recipients: string;
  readonly out: string;
  readonly report: Report;
}

export interface MessageCounts {
  readonly written: number;
  readonly segments: number;
  readonly unsubscribed: number;
  readonly withoutAccess: number;
}

/** Writes one .eml for each subscribed member. A mistake in any input is found before the first. */
export async function writeMessages(site: SiteState, job: MessageJob): Promise<MessageCounts> {
  const { entry, newsletter, out, report } = job;
  requireEmptyFolder(out);
  const members = readMembers(job.recipients, site.parts.content.store.tiers, report);
  const subscribed = members.filter(({ isSubscribed }) => isSubscribed);
  const emails = new Map<string, SegmentEmail>();
  const planned = [];
  for (const member of subscribed) {
    const key = segmentName(member);
    let email = emails.get(key);
    if (!email) {
      emails.set(key, (email = await renderEmail(site, entry, newsletter, member)));
      for (const each of email.diagnostics) report(each);
    }
    if (!email.givesPostAway) planned.push({ member, email });
  }

  for (const [at, { member, email }] of planned.entries()) {
    const number = String(at + 1).padStart(String(planned.length).length, '0');
    const name = member.email.replace(/[^\w@.+-]/g, '_').slice(0, 100);
    const message = await composeMessage(site, newsletter, member, fillIn(email, member, site));
    write(path.join(out, `${number}-${name}.eml`), message);
  }
  return {
    written: planned.length,
    segments: new Set(planned.map(({ email }) => email)).size,
    unsubscribed: members.length - subscribed.length,
    withoutAccess: subscribed.length - planned.length,
  };
}

/** A message left from an earlier run could be sent twice, or to someone who has unsubscribed. */
function requireEmptyFolder(out: string): void {
  if (!fs.existsSync(out) || (statOf(out)?.isDirectory() && contentsOf(out).length === 0)) return;
  throw new PlanchetteError({
    code: 'bad-option',
    message: '--out must be a new or empty folder.',
    hint: 'Name another, or remove what is there.',
    file: out,
  });
}

function write(file: string, message: Buffer): void {
  try {
    writeFileAtomic(file, message);
  } catch (error) {
    throw new PlanchetteError({
      code: 'cannot-write',
      message: `This message cannot be written: ${failureCause(error)}.`,
      hint: 'The folder has only the messages before it. Empty it, or name another.',
      file,
    });
  }
}
