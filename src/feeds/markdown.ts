/** A post or page as Markdown. The labels and notices are the ones that readers of Ghost's get. */
import { plainTextOf, unlessTooDeep } from '../api/html-text';
import type { SiteUrl } from '../content/site-url';
import { oneLine } from '../util/escape';
import { lazyPackage } from '../util/lazy-package';
import { once } from '../util/once';
import { type Fields, fieldsOf, firstText, recordsOf, utcDate } from '../util/values';

export type EntryType = 'post' | 'page';

export const NO_BODY = '_No content available._';

const library = lazyPackage<typeof import('node-html-markdown')>('node-html-markdown');
const converter = once(
  () => new (library().NodeHtmlMarkdown)({ bulletMarker: '-', emDelimiter: '*' }),
);
const englishList = once(() => new Intl.ListFormat('en-GB'));

/** `entry` is as the API gives it to a reader, so it holds only what that reader may see. */
export function markdownPage(entry: Fields, type: EntryType, url: SiteUrl): string {
  const facts = Object.entries({
    URL: entry.url,
    Published: utcDate(entry.published_at),
    Updated: utcDate(entry.updated_at),
    Description: entry.custom_excerpt,
    Author: fieldsOf(entry.primary_author).name,
    Tags: namesOf(entry.tags).join(', '),
  }).flatMap(([label, value]) => (oneLine(value) ? `- ${label}: ${oneLine(value)}` : []));
  const body = markdownBody(entry);
  const notice = gateNotice(entry, type);
  const text = notice
    ? [body, body && '---', notice, `Subscribe: ${url.to('/#/portal/signup', true)}`]
    : [body || NO_BODY];
  return paragraphs(
    `> The other posts and pages of this site are listed at ${url.to('/llms.txt', true)}`,
    [`# ${oneLine(entry.title) || 'Untitled'}`, ...facts].join('\n'),
    ...text,
  );
}

export function markdownBody({ html }: Fields): string {
  const source = firstText(html);
  if (!source) return '';
  const markdown = unlessTooDeep(() => converter().translate(source))?.trim();
  return markdown?.replace(/\n\n+/g, '\n\n') || oneLine(plainTextOf(source));
}

/** Says whom an entry is for; undefined when it is for everyone. */
export function gateNotice({ visibility, tiers }: Fields, type: EntryType): string | undefined {
  if (visibility === 'public') return undefined;
  const names = visibility === 'tiers' ? namesOf(tiers) : [];
  const onTiers = `on the ${englishList().format(names)} ${names.length > 1 ? 'tiers' : 'tier'}`;
  const paying = names.length > 0 ? `subscribers ${onTiers}` : 'paying subscribers';
  return `_This ${type} is for ${visibility === 'members' ? 'subscribers' : paying} only._`;
}

export function paragraphs(...texts: (string | undefined)[]): string {
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function namesOf(records: unknown): string[] {
  return recordsOf(records)
    .map(({ name }) => oneLine(name))
    .filter(Boolean);
}
