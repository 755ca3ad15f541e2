/** llms.txt and llms-full.txt, in the format of llmstxt.org, with Ghost's headings and limits. */
import type { Api } from '../api/controllers';
import { KB, MB } from '../cache/bounded-cache';
import type { Settings } from '../content/settings';
import type { SiteUrl } from '../content/site-url';
import { type Addresses, markdownAddress, NO_ADDRESS } from '../router/addresses';
import { oneLine } from '../util/escape';
import { type Fields, fieldsOf, recordsOf, utcDate } from '../util/values';
import { type EntryType, gateNotice, markdownBody, NO_BODY, paragraphs } from './markdown';

interface LlmsSite {
  readonly api: Api;
  readonly url: SiteUrl;
  readonly settings: Settings;
  readonly addresses: Addresses;
}

const MAX_PAGES = 20;
const MAX_FULL_POSTS = 500;
const MAX_INDEX_BYTES = 50 * KB;
const MAX_FULL_BYTES = 5 * MB;
const MAX_SUMMARY_LENGTH = 300;
const BATCH_SIZE = 100;
const NO_ENTRIES = '_No public content available._';

/** A link to each page and, as far as they fit, to each post. */
export function llmsIndex(site: LlmsSite): string {
  const { url, addresses } = site;
  const pages = [...published(site, 'page', 'plaintext', MAX_PAGES)].sort((a, b) =>
    String(a.url).localeCompare(String(b.url)),
  );
  const others = Object.entries({
    'RSS Feed': addresses.mainFeed,
    Sitemap: '/sitemap.xml',
    'Full content of pages and posts': '/llms-full.txt',
  }).flatMap(([label, path]) => (path ? linkItem(label, url.to(path, true)) : []));
  const withPosts = (posts: readonly string[]): string =>
    paragraphs(
      heading(site),
      'Each link leads to the Markdown form of a page or post, newest posts first.',
      section('Pages', pages.map(indexItem), '\n'),
      section('Posts', posts, '\n'),
      section('Optional', others, '\n'),
    );
  const room = new Room(MAX_INDEX_BYTES - Buffer.byteLength(withPosts([])));
  return withPosts(room.fill(published(site, 'post', 'plaintext'), indexItem));
}

/** The text of the pages and the newest posts, as a visitor may read it. */
export function llmsFullText(site: LlmsSite): string {
  const opening = paragraphs(heading(site), 'The text of the pages, then of the newest posts.');
  const closing = `_This file ends early. ${site.url.to('/sitemap.xml', true)} lists everything._`;
  // A kilobyte is kept for the two headings and the closing line.
  const room = new Room(MAX_FULL_BYTES - Buffer.byteLength(opening) - KB);
  const [pages = [], posts = []] = (['page', 'post'] as const).map((type) =>
    room.fill(
      published(site, type, 'html', type === 'page' ? MAX_PAGES : MAX_FULL_POSTS),
      (entry) => fullItem(entry, type),
    ),
  );
  return paragraphs(
    opening.trimEnd(),
    section('Pages', pages, '\n\n'),
    section('Posts', posts, '\n\n'),
    room.isFull || posts.length === MAX_FULL_POSTS ? closing : undefined,
  );
}

/** The bytes that a file has left. */
class Room {
  isFull = false;

  constructor(private bytes: number) {}

  /** The text of each entry, up to the first that does not fit. */
  fill(entries: Iterable<Fields>, textOf: (entry: Fields) => string): string[] {
    const texts: string[] = [];
    for (const entry of entries) {
      const text = textOf(entry);
      this.bytes -= Buffer.byteLength(text) + 2;
      this.isFull = this.bytes < 0;
      if (this.isFull) break;
      texts.push(text);
    }
    return texts;
  }
}

/** As a visitor gets them. They are read in batches, so a large site costs no more than what fits. */
function* published(
  { api }: LlmsSite,
  type: EntryType,
  formats: string,
  maxCount = Infinity,
): Generator<Fields> {
  const order = type === 'page' ? 'id asc' : 'published_at desc';
  const input = { order, formats, include: 'tiers', limit: Math.min(maxCount, BATCH_SIZE) };
  const visitor = { role: 'site', now: () => 0 } as const;
  let count = 0;
  for (let page: unknown = 1; page && count < maxCount;) {
    const body = api[`${type}s`].browse.call({ ...input, page }, visitor);
    for (const entry of recordsOf(body[`${type}s`])) {
      if (!String(entry.url).endsWith(NO_ADDRESS) && count++ < maxCount) yield entry;
    }
    page = fieldsOf(fieldsOf(body.meta).pagination).next;
  }
}

function heading({ settings, url }: LlmsSite): string {
  const summary = oneLine(settings.meta_description ?? settings.description);
  return `# ${oneLine(settings.title) || url.hostname}${summary && `\n> ${summary}`}`;
}

function section(title: string, items: readonly string[], separator: string): string {
  return `## ${title}\n${items.join(separator) || NO_ENTRIES}`;
}

function indexItem({ title, url, custom_excerpt, plaintext }: Fields): string {
  const link = linkItem(oneLine(title), markdownAddress(String(url)));
  return [link, summaryOf(custom_excerpt || plaintext)].filter(Boolean).join(' - ');
}

function fullItem(entry: Fields, type: EntryType): string {
  const notice = gateNotice(entry, type);
  const body = markdownBody(entry) || (notice ? summaryOf(entry.custom_excerpt) : NO_BODY);
  const updated = utcDate(entry.updated_at ?? entry.published_at);
  const head = `### ${oneLine(entry.title)}\nURL: ${String(entry.url)}`;
  return paragraphs(updated ? `${head}\nLast updated: ${updated}` : head, body, notice).trimEnd();
}

function linkItem(label: string, address: string): string {
  // A pair of brackets reads as text inside a link. Any other could end the link.
  const isSafe = !/[[\]\\]/.test(label.replace(/\[[^[\]]*\](?!\()/g, ''));
  return `- [${isSafe ? label : label.replace(/[[\]\\]/g, '\\$&')}](${address})`;
}

function summaryOf(value: unknown): string {
  const text = oneLine(value);
  if (text.length <= MAX_SUMMARY_LENGTH) return text;
  // Half of an emoji is no character.
  return `${text.slice(0, MAX_SUMMARY_LENGTH - 1).replace(/[\uD800-\uDBFF]$| $/, '')}…`;
}
