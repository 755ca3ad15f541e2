import { fieldsOf } from '../../files/values';
import { iconOf, iconType } from '../../meta/images';
import { jsonLdOf } from '../../meta/json-ld';
import { pagePath } from '../../meta/page';
import { type AddTag, listSocialTags } from '../../meta/social-tags';
import { type PageSummary, summaryOf } from '../../meta/summary';
import { attribute, escape, escapeJson } from './markup';
import type { Page, Services } from './page';

/** The part of `{{ghost_head}}` that describes this page. An error page has none. */
export function headMetadata(page: Page, wants: (part: string) => boolean): string[] {
  if (page.contexts.length === 0) return [];
  const summary = summaryOf(page);
  page.noteImages(summary.images);
  const tags = wants('metadata') ? basics(page, summary) : [];
  if (page.data.pagination) tags.push(...neighbourLinks(page));
  if (page.is.paged) return tags;

  const addAs =
    (kind: string): AddTag =>
    (name, content) => {
      if (content !== undefined) tags.push(`<meta ${kind}="${name}" content="${escape(content)}">`);
    };
  if (wants('social_data')) listSocialTags(page, summary, addAs('property'), addAs('name'));
  const jsonLd = wants('schema') && jsonLdOf(page, summary);
  if (jsonLd) {
    const json = escapeJson(JSON.stringify(jsonLd, null, 4), /[<>\u2028\u2029]/g, String);
    tags.push(`<script type="application/ld+json">\n${json}\n    </script>`);
  }
  return tags;
}

function basics({ site, contexts }: Page, { description, canonicalUrl }: PageSummary): string[] {
  const isPreview = contexts.includes('preview');
  return [
    description && `<meta name="description" content="${escape(description)}">`,
    site.settings.icon && site.memos.ofSite(iconLink),
    `<link rel="canonical" href="${escape(canonicalUrl)}">`,
    isPreview && '<meta name="robots" content="noindex,nofollow">',
    `<meta name="referrer" content="${isPreview ? 'same-origin' : 'no-referrer-when-downgrade'}">`,
  ].filter((tag): tag is string => !!tag);
}

function iconLink(site: Services): string {
  const icon = iconOf(site);
  return `<link rel="icon" href="${attribute(icon)}" type="image/${iconType(icon)}">`;
}

function neighbourLinks({ site, path, data }: Page): string[] {
  return ['prev', 'next'].flatMap((rel) => {
    const number = fieldsOf(data.pagination)[rel];
    if (typeof number !== 'number') return [];
    return `<link rel="${rel}" href="${escape(site.url.to(pagePath(path, number), true))}">`;
  });
}
