import { feedAddresses, feedItemOf, rssXml } from '../feeds/rss';
import { type Fields, fieldsOf, firstText, recordsOf } from '../util/values';
import type { FeedItem, Post } from '../plugins/types';
import { type SiteResponse, documentResponse } from './response';
import { pluginsFor } from './plugin-stages';
import type { SiteState } from '../site/site-state';
import type { RequestState } from './request-state';

/** `data` is that of the first page of the list whose context is `name`. */
export async function renderFeed(
  site: SiteState,
  request: RequestState,
  name: string,
  data: Fields,
): Promise<SiteResponse> {
  const { settings, url, excerpts } = site.services;
  const plugins = pluginsFor(site, request, [name], data);
  const posts = recordsOf(data.posts);
  const items: FeedItem[] = [];
  for (const post of posts) {
    const item = feedItemOf(post, excerpts);
    items.push(plugins ? await plugins.filter('rss_item', item, post as Post) : item);
  }
  const subject = firstText(fieldsOf(data.author).name, fieldsOf(data.tag).name);
  const feed = {
    title: [subject, settings.title].filter(Boolean).join(' - '),
    description: settings.description ?? '',
    ...feedAddresses(url, request.path),
    items,
  };
  // Dated by its newest change and not by the clock, so that its ETag holds between polls.
  const changes = posts.map((post) => Date.parse(String(post.updated_at ?? post.published_at)));
  const xml = rssXml(
    plugins ? await plugins.filter('rss_feed', feed) : feed,
    Math.max(0, ...changes),
  );
  return documentResponse('application/rss+xml; charset=utf-8', xml);
}
