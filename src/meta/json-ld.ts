import { SOCIAL_NETWORKS } from '../content/records';
import { type Fields, fieldsOf, firstText, recordOf, recordsOf } from '../util/values';
import { logoOf, type MetaImage } from './images';
import type { MetaPage, MetaSite } from './page';
import { profileUrl } from './social-accounts';
import type { PageMetadata } from './metadata';

const VOCABULARY = 'https://schema.org';

/** The page in schema.org's terms. Undefined fields drop out when it is printed. */
export function jsonLdOf(page: MetaPage, summary: PageMetadata): Fields | undefined {
  return page.is.entry ? article(page, summary) : archive(page, summary);
}

function archive({ site, is, data }: MetaPage, summary: PageMetadata): Fields | undefined {
  const { url, subject } = summary;
  const description = summary.descriptions.plain;
  const image = imageObject(summary.images.cover);
  const tail = { mainEntityOfPage: url, description };
  if (is.home) {
    const name = firstText(site.settings.title);
    return withHeading('WebSite', site, { url, name, image, ...tail });
  }
  if (is.tag && data.tag) {
    return withHeading('Series', site, { url, image, name: subject.name, ...tail });
  }
  if (!is.author || !data.author) return undefined;
  return {
    ...{ '@context': VOCABULARY, '@type': 'Person', sameAs: profilesOf(subject) },
    ...{ name: subject.name, url: subject.url, image, mainEntityOfPage: subject.url, description },
  };
}

function article({ site, data }: MetaPage, summary: PageMetadata): Fields | undefined {
  const { authors, primary_author } = fieldsOf(data.page ?? data.post);
  const writer = recordOf(primary_author);
  if (!writer) return undefined;

  const { url } = fieldsOf(data.author ?? summary.leading?.primary_author);
  const coWriters = recordsOf(authors).slice(1);
  const { excerpt, custom_excerpt, meta_description } = fieldsOf(data.post);
  return withHeading('Article', site, {
    author: { ...person(writer, summary.images.writer), url, description: undefined },
    contributor: coWriters.length > 0 ? coWriters.map(contributor) : undefined,
    headline: summary.titles.plain,
    url: summary.url,
    datePublished: summary.published,
    dateModified: summary.modified,
    image: imageObject(summary.images.cover),
    keywords: summary.keywords?.join(', ') || undefined,
    description: firstText(excerpt, custom_excerpt, meta_description),
    mainEntityOfPage: summary.url,
  });
}

function withHeading(type: string, site: MetaSite, fields: Fields): Fields {
  return {
    '@context': VOCABULARY,
    '@type': type,
    publisher: site.memos.ofSite(publisher),
    ...fields,
  };
}

function publisher(site: MetaSite): Fields {
  return {
    '@type': 'Organization',
    name: site.settings.title,
    url: site.url.to('/', true),
    logo: imageObject(logoOf(site)),
  };
}

function contributor(author: Fields): Fields {
  const url = firstText(author.profile_image);
  return person(author, url ? { url } : undefined);
}

function person(author: Fields, image: MetaImage | undefined): Fields {
  return {
    '@type': 'Person',
    name: author.name,
    image: imageObject(image),
    url: author.url,
    sameAs: profilesOf(author),
    description: firstText(author.meta_description),
  };
}

function profilesOf(author: Fields): unknown[] {
  const profiles = SOCIAL_NETWORKS.filter((network) => author[network]).map((network) =>
    profileUrl(network, author[network]),
  );
  return [author.website].concat(profiles).filter(Boolean);
}

function imageObject(image: MetaImage | undefined): Fields | undefined {
  return (
    image && { '@type': 'ImageObject', url: image.url, width: image.width, height: image.height }
  );
}
