import type { PostRecord } from '../content/records';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import type { SiteState } from '../site/site-state';
import { isLiveSite } from '../sources/load';
import { namesIn, REPLACEMENT_NAMES } from './replacements';
import { type Segment, segmentName } from './segment';

const GMAIL_LIMIT_KB = 102;
/** A sender's tracking links and encoding add to the size. */
const WARNING_KB = 90;

export function kilobytesOf(html: string): number {
  return Math.ceil(Buffer.byteLength(html) / 1024);
}

export function sizeWarnings(html: string, segment: Segment): Diagnostic[] {
  const size = kilobytesOf(html);
  if (size < WARNING_KB) return [];
  const message = `The email for ${segmentName(segment)} members is ${size} KB, and Gmail clips one at about ${GMAIL_LIMIT_KB} KB.`;
  const hint =
    'Shorten the post, or the CSS of email.hbs. The link to unsubscribe is clipped first.';
  return [{ code: 'email-clipped', severity: 'warning', message, hint }];
}

export function replacementWarnings(html: string): Diagnostic[] {
  const unknown = [...namesIn(html)].filter((name) => !REPLACEMENT_NAMES.includes(name));
  return unknown.map((name) => ({
    code: 'unknown-replacement',
    severity: 'warning',
    message: `Nothing replaces {${name}}, so every recipient sees "%%{${name}}%%".`,
    hint: didYouMean(name, REPLACEMENT_NAMES) ?? `Use one of: ${REPLACEMENT_NAMES.join(', ')}.`,
  }));
}

export function accessWarnings(
  { config: { content } }: SiteState,
  { slug, visibility }: PostRecord,
  givesPostAway: boolean,
): Diagnostic[] {
  const isLive = isLiveSite(content);
  if (isLive && visibility !== 'public') {
    const message = `A live site gives only the public part of "${slug}", so its email has no more.`;
    const hint = 'Pass an export as --content.';
    return [{ code: 'incomplete-email', severity: 'warning', message, hint }];
  }
  if (!givesPostAway) return [];
  const message = `"${slug}" has no paywall, so a member who may not read it would be sent all of it.`;
  const hint = 'Add a public preview to the post. Until then, --recipients skips such members.';
  return [{ code: 'email-without-paywall', severity: 'warning', message, hint }];
}
