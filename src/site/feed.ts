import { feedAddresses, feedItemOf, rssXml } from '../feeds/rss';
import { type Fields, fieldsOf, firstText, recordsOf } from '../files/values';
import { type Answer, document } from './answer';
import type { Publication } from './publication';
import type { Visit } from './visit';

/** `data` is that of the first page of a list. */
export function drawFeed({ services }: Publication, visit: Visit, data: Fields): Answer {
  const { settings, url, excerpts } = services;
  const posts = recordsOf(data.posts);
  const subject = firstText(fieldsOf(data.author).name, fieldsOf(data.tag).name);
  const feed = {
    title: [subject, settings.title].filter(Boolean).join(' - '),
    description: settings.description ?? '',
    ...feedAddresses(url, visit.path),
    items: posts.map((post) => feedItemOf(post, excerpts)),
  };
  // Dated by its newest change and not by the clock, so that its ETag holds between polls.
  const changes = posts.map((post) => Date.parse(String(post.updated_at ?? post.published_at)));
  return document('application/rss+xml; charset=utf-8', rssXml(feed, Math.max(0, ...changes)));
}
