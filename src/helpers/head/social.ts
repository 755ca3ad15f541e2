import { fieldsOf, firstText } from '../../util/values';
import { profileUrl } from '../../meta/social-accounts';
import type { PageMetadata } from '../../meta/metadata';
import { escape } from '../shared/markup';
import type { Page } from '../runtime/page';

type Content = string | number | undefined;

/** Open Graph's tags and Twitter's, in Ghost's order. One that has no content is empty text. */
export function socialTags({ site, data, contexts }: Page, summary: PageMetadata): string[] {
  const { settings } = site;
  const { person, titles, descriptions, images, keywords, canonicalUrl } = summary;
  const { cover, og = cover, twitter = cover } = images;
  const measured = og?.width ? og : cover;
  const writer = firstText(fieldsOf(fieldsOf(data.post).primary_author).name);
  const [first] = contexts;
  const property = (key: string, content: Content): string => metaTag('property', key, content);
  const named = (key: string, content: Content): string => metaTag('name', key, content);
  return [
    property('og:site_name', firstText(settings.title)),
    property('og:type', first === 'post' ? 'article' : first === 'author' ? 'profile' : 'website'),
    property('og:title', titles.og),
    property('og:description', descriptions.og),
    property('og:url', canonicalUrl),
    property('og:image', og?.url),
    property('article:published_time', summary.published),
    property('article:modified_time', summary.modified),
    ...(keywords ?? []).map((keyword) => property('article:tag', firstText(keyword))),
    property('article:publisher', profileUrl('facebook', settings.facebook)),
    property('article:author', profileUrl('facebook', person?.facebook)),
    named('twitter:card', twitter ? 'summary_large_image' : 'summary'),
    named('twitter:title', titles.twitter),
    named('twitter:description', descriptions.twitter),
    named('twitter:url', canonicalUrl),
    named('twitter:image', twitter?.url),
    named('twitter:label1', writer && 'Written by'),
    named('twitter:data1', writer),
    named('twitter:label2', keywords && 'Filed under'),
    named('twitter:data2', keywords?.join(', ')),
    named('twitter:site', firstText(settings.twitter)),
    named('twitter:creator', firstText(person?.twitter)),
    property('og:image:width', measured?.width),
    property('og:image:height', measured?.height),
  ];
}

export function metaTag(kind: 'name' | 'property', key: string, content: Content): string {
  return content === undefined ? '' : `<meta ${kind}="${key}" content="${escape(content)}">`;
}
