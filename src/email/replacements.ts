/** Replacement strings, such as `%%{first_name, "there"}%%`, and their values for one recipient. */
import type { SiteState } from '../site/site-state';
import { readDate } from '../sources/rows/dates';
import { escapeXml } from '../util/escape';
import type { Segment } from './segment';

export interface Recipient extends Segment {
  readonly email: string;
  readonly name?: string;
  readonly uuid?: string;
  readonly createdAt?: string;
  readonly unsubscribeUrl?: string;
}

export interface Email {
  readonly subject: string;
  readonly html: string;
  readonly plaintext: string;
}

export const REPLACEMENT_NAMES: readonly string[] = [
  ...['first_name', 'name', 'email', 'uuid', 'status', 'status_text', 'created_at'],
  ...['unsubscribe_url', 'manage_account_url'],
];
const QUOTE = '(?:["“”]|&quot;)';
const STRING = String.raw`\{(\w+)(?:,?(?:\s|&nbsp;)*${QUOTE}([^{}<>]*?)${QUOTE})?\}`;
const MARKED = new RegExp(`%%${STRING}%%`, 'g');
const BARE = new RegExp(`(?:%%)?(${STRING})(?:%%)?`, 'g');
const IN_CODE = new RegExp(`<code[^<>]*>((?:<span[^<>]*>)?${STRING}(?:</span>)?)</code>`, 'g');
const ADDRESS = /(?<=\s(?:href|src)=")[^"]*%%\{[^"]*/g;

/** In the email cards, a writer needs no `%%`, and the editor shows each string as code. */
export function withMarkedStrings(html: string): string {
  return html.replace(IN_CODE, '$1').replace(BARE, '%%$1%%');
}

export function namesIn(html: string): Set<string> {
  return new Set([...html.matchAll(MARKED)].map(([, name = '']) => name));
}

export function unsubscribeUrl(recipient: Recipient, { config }: SiteState): string {
  return recipient.unsubscribeUrl ?? config.url.to('/#/portal/account/newsletters', true);
}

/** The email of a segment, filled in for one of its recipients. */
export function fillIn(email: Email, recipient: Recipient, site: SiteState): Email {
  const values = valuesFor(recipient, site);
  const fill = (text: string, escape: (value: string, name: string) => string): string =>
    text.replace(MARKED, (whole, name: string, fallback: string = '') => {
      if (!REPLACEMENT_NAMES.includes(name)) return whole;
      const value = values[name];
      return value ? escape(value, name) : fallback;
    });
  const inAddress = (value: string, name: string): string =>
    asHtml(name.endsWith('_url') ? value : encodeURIComponent(value));
  const linked = email.html.replace(ADDRESS, (address) => fill(address, inAddress));
  return {
    subject: email.subject,
    html: fill(linked, asHtml),
    plaintext: fill(email.plaintext, (value) => value),
  };
}

/** Old mail apps do not know `&apos;`. */
function asHtml(value: string): string {
  return escapeXml(value).replaceAll('&apos;', '&#39;');
}

function valuesFor(recipient: Recipient, site: SiteState): Record<string, string | undefined> {
  const { settings, dates, url } = site.services;
  const { name, email, uuid, status, createdAt } = recipient;
  const joined = createdAt ? readDate(createdAt) : undefined;
  const place = { locale: settings.locale, zone: settings.timezone };
  return {
    ...{ name, email, uuid, status },
    first_name: name?.split(' ')[0],
    status_text: status === 'comped' ? 'complimentary' : status,
    created_at: joined && 'time' in joined ? dates.format(joined.time, 'LL', place) : createdAt,
    unsubscribe_url: unsubscribeUrl(recipient, site),
    manage_account_url: url.to('/#/portal/account', true),
  };
}
