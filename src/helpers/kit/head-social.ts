import { fieldsOf, firstText } from '../../files/values';
import { profileUrl } from '../../meta/social-accounts';
import type { PageSummary } from '../../meta/summary';
import { escape } from './markup';
import type { Page, Services } from './page';

/** Open Graph's tags and Twitter's, in Ghost's order, each on a new line. */
export function socialTags({ site, data, contexts }: Page, summary: PageSummary): string {
  const { person, titles, descriptions, images, keywords } = summary;
  const { cover, og = cover, twitter = cover } = images;
  const measured = og?.width ? og : cover;
  const writer = firstText(fieldsOf(fieldsOf(data.post).primary_author).name);
  const first = contexts[0];
  const type = first === 'post' ? 'article' : first === 'author' ? 'profile' : 'website';
  const ofSite = site.memos.ofSite(siteTags);

  // The networks are mostly told the same, which is escaped once.
  const url = escape(summary.canonicalUrl);
  const title = escape(titles.og);
  const description = descriptions.og && escape(descriptions.og);
  const image = og && escape(og.url);

  let tags = `${ofSite.name}
    <meta property="og:type" content="${type}">
    <meta property="og:title" content="${title}">`;
  if (description) tags += `\n    <meta property="og:description" content="${description}">`;
  tags += `\n    <meta property="og:url" content="${url}">`;
  if (image) tags += `\n    <meta property="og:image" content="${image}">`;
  tags += tag('\n    <meta property="article:published_time" content="', summary.published);
  tags += tag('\n    <meta property="article:modified_time" content="', summary.modified);
  if (keywords) tags += keywords.reduce(withKeywordTag, '');
  tags += ofSite.facebook;
  if (person?.facebook) {
    const profile = profileUrl('facebook', person.facebook);
    tags += tag('\n    <meta property="article:author" content="', profile);
  }

  tags += `
    <meta name="twitter:card" content="${twitter ? 'summary_large_image' : 'summary'}">
    <meta name="twitter:title" content="${titles.twitter === titles.og ? title : escape(titles.twitter)}">`;
  if (descriptions.twitter) {
    const isSame = descriptions.twitter === descriptions.og;
    tags += `\n    <meta name="twitter:description" content="${isSame ? description : escape(descriptions.twitter)}">`;
  }
  tags += `\n    <meta name="twitter:url" content="${url}">`;
  if (twitter) {
    tags += `\n    <meta name="twitter:image" content="${twitter === og ? image : escape(twitter.url)}">`;
  }
  if (writer) {
    tags += `
    <meta name="twitter:label1" content="Written by">
    <meta name="twitter:data1" content="${escape(writer)}">`;
  }
  if (keywords) {
    tags += `
    <meta name="twitter:label2" content="Filed under">
    <meta name="twitter:data2" content="${escape(summary.keywordList)}">`;
  }
  tags += ofSite.twitter;
  if (person?.twitter) {
    tags += tag('\n    <meta name="twitter:creator" content="', firstText(person.twitter));
  }
  if (measured?.width === undefined) return tags;
  return `${tags}
    <meta property="og:image:width" content="${measured.width}">
    <meta property="og:image:height" content="${measured.height}">`;
}

function siteTags({ settings }: Services): Record<'name' | 'facebook' | 'twitter', string> {
  const profile = profileUrl('facebook', settings.facebook);
  return {
    name: tag('\n    <meta property="og:site_name" content="', firstText(settings.title)),
    facebook: tag('\n    <meta property="article:publisher" content="', profile),
    twitter: tag('\n    <meta name="twitter:site" content="', firstText(settings.twitter)),
  };
}

function withKeywordTag(tags: string, keyword: string): string {
  return keyword ? tags + tag('\n    <meta property="article:tag" content="', keyword) : tags;
}

function tag(opening: string, content: string | undefined): string {
  return content === undefined ? '' : `${opening}${escape(content)}">`;
}
