import { fieldsOf, firstText } from '../files/values';
import { descriptionOf } from './description';
import type { MetaPage } from './page';
import { profileUrl } from './social-accounts';
import type { PageSummary } from './summary';
import { titleOf } from './title';

export type SocialTag = readonly [name: string, content: string | number | undefined];

/** Open Graph and Twitter tags, in Ghost's order. Those without content are not printed. */
export function socialTagsOf(page: MetaPage, summary: PageSummary): SocialTag[] {
  const { site, data, contexts } = page;
  const { person, images, keywords, canonicalUrl } = summary;
  const { cover, og: ogImage, twitter: twitterImage = cover } = images;
  const measured = ogImage?.width ? ogImage : cover;
  const writer = firstText(fieldsOf(fieldsOf(data.post).primary_author).name);
  const [first] = contexts;
  return [
    ['og:site_name', firstText(site.settings.title)],
    ['og:type', first === 'post' ? 'article' : first === 'author' ? 'profile' : 'website'],
    ['og:title', titleOf(page, data, { network: 'og' })],
    ['og:description', descriptionOf(page, data, 'og')],
    ['og:url', canonicalUrl],
    ['og:image', (ogImage ?? cover)?.url],
    ['article:published_time', summary.published],
    ['article:modified_time', summary.modified],
    ...(keywords ?? []).map((keyword): SocialTag => ['article:tag', firstText(keyword)]),
    ['article:publisher', profileUrl('facebook', site.settings.facebook)],
    ['article:author', profileUrl('facebook', person?.facebook)],
    ['twitter:card', twitterImage ? 'summary_large_image' : 'summary'],
    ['twitter:title', titleOf(page, data, { network: 'twitter' })],
    ['twitter:description', descriptionOf(page, data, 'twitter')],
    ['twitter:url', canonicalUrl],
    ['twitter:image', twitterImage?.url],
    ['twitter:label1', writer && 'Written by'],
    ['twitter:data1', writer],
    ['twitter:label2', keywords && 'Filed under'],
    ['twitter:data2', keywords?.join(', ')],
    ['twitter:site', firstText(site.settings.twitter)],
    ['twitter:creator', firstText(person?.twitter)],
    ['og:image:width', measured?.width],
    ['og:image:height', measured?.height],
  ];
}
