import type { SiteUrl } from '../content/site-url';
import { type Fields, fieldsOf, firstText, recordsOf } from '../util/values';
import type { Excerpts } from '../meta/excerpts';
import type { Feed, FeedItem } from '../plugins/types';
import { readerHtml } from './reader-html';
import { cdataElement, element, XML_DECLARATION } from './xml';
import { escapeXml } from '../util/escape';

const NAMESPACES = Object.entries({
  dc: 'http://purl.org/dc/elements/1.1/',
  content: 'http://purl.org/rss/1.0/modules/content/',
  atom: 'http://www.w3.org/2005/Atom',
  media: 'http://search.yahoo.com/mrss/',
})
  .map(([prefix, name]) => `xmlns:${prefix}="${name}"`)
  .join(' ');

/** `post` comes from the API, so it is gated already. */
export function feedItemOf(post: Fields, excerpts: Excerpts): FeedItem {
  const title = String(post.title);
  const image = firstText(post.feature_image);
  const { body, illustrated } = readerHtml(firstText(post.html) ?? '', title, image);
  return {
    title,
    description: firstText(post.custom_excerpt, post.meta_description) ?? excerpts.summary(body),
    url: String(post.url),
    guid: String(post.id),
    date: String(post.published_at),
    categories: recordsOf(post.tags)
      .filter(({ visibility }) => visibility !== 'internal')
      .map(({ name }) => String(name)),
    author: firstText(fieldsOf(post.primary_author).name),
    image,
    html: illustrated,
  };
}

export function feedAddresses(
  url: SiteUrl,
  path: string,
): Pick<Feed, `${'feed' | 'site' | 'image'}Url`> {
  return {
    feedUrl: url.to(path, true),
    siteUrl: url.to('/', true),
    imageUrl: url.to('/favicon.png', true),
  };
}

export function rssXml(feed: Feed, now: number): string {
  const title = feed.title || 'Untitled RSS Feed';
  const link = element('link', feed.siteUrl);
  return [
    `${XML_DECLARATION}<rss ${NAMESPACES} version="2.0"><channel>`,
    cdataElement('title', title),
    cdataElement('description', feed.description || title),
    link,
    `<image>${element('url', feed.imageUrl)}${element('title', title)}${link}</image>`,
    element('generator', 'Planchette'),
    element('lastBuildDate', new Date(now).toUTCString()),
    `<atom:link href="${escapeXml(feed.feedUrl)}" rel="self" type="application/rss+xml"/>`,
    element('ttl', '60'),
    ...feed.items.map(itemXml),
    '</channel></rss>',
  ].join('');
}

function itemXml(item: FeedItem): string {
  return [
    '<item>',
    cdataElement('title', item.title || 'No title'),
    item.description ? cdataElement('description', item.description) : '',
    element('link', item.url),
    `<guid isPermaLink="false">${escapeXml(item.guid)}</guid>`,
    ...item.categories.map((name) => cdataElement('category', name)),
    item.author ? cdataElement('dc:creator', item.author) : '',
    element('pubDate', new Date(item.date).toUTCString()),
    item.image ? `<media:content url="${escapeXml(item.image)}" medium="image"/>` : '',
    item.html ? cdataElement('content:encoded', item.html) : '<content:encoded/>',
    '</item>',
  ].join('');
}
