import { fieldsOf, firstText } from '../files/values';
import { descriptionOf } from './description';
import { type MetaPage, OPEN_GRAPH, TWITTER } from './page';
import { profileUrl } from './social-accounts';
import type { PageSummary } from './summary';
import { titleOf } from './title';

/** Is given each tag, also those that have no content. */
export type AddTag = (name: string, content: string | number | undefined) => void;

/** Open Graph's tags and Twitter's, in Ghost's order. */
export function listSocialTags(
  page: MetaPage,
  summary: PageSummary,
  openGraph: AddTag,
  twitter: AddTag,
): void {
  const { site, data, contexts } = page;
  const { person, images, keywords, canonicalUrl } = summary;
  const { cover, og: ogImage, twitter: twitterImage = cover } = images;
  const measured = ogImage?.width ? ogImage : cover;
  const writer = firstText(fieldsOf(fieldsOf(data.post).primary_author).name);
  const first = contexts[0];

  openGraph('og:site_name', firstText(site.settings.title));
  openGraph('og:type', first === 'post' ? 'article' : first === 'author' ? 'profile' : 'website');
  openGraph('og:title', titleOf(page, data, OPEN_GRAPH));
  openGraph('og:description', descriptionOf(page, data, OPEN_GRAPH));
  openGraph('og:url', canonicalUrl);
  openGraph('og:image', (ogImage ?? cover)?.url);
  openGraph('article:published_time', summary.published);
  openGraph('article:modified_time', summary.modified);
  keywords?.forEach((keyword) => openGraph('article:tag', firstText(keyword)));
  openGraph('article:publisher', profileUrl('facebook', site.settings.facebook));
  openGraph('article:author', profileUrl('facebook', person?.facebook));
  twitter('twitter:card', twitterImage ? 'summary_large_image' : 'summary');
  twitter('twitter:title', titleOf(page, data, TWITTER));
  twitter('twitter:description', descriptionOf(page, data, TWITTER));
  twitter('twitter:url', canonicalUrl);
  twitter('twitter:image', twitterImage?.url);
  twitter('twitter:label1', writer && 'Written by');
  twitter('twitter:data1', writer);
  twitter('twitter:label2', keywords && 'Filed under');
  twitter('twitter:data2', keywords?.join(', '));
  twitter('twitter:site', firstText(site.settings.twitter));
  twitter('twitter:creator', firstText(person?.twitter));
  openGraph('og:image:width', measured?.width);
  openGraph('og:image:height', measured?.height);
}
