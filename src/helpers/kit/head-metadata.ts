import { fieldsOf } from '../../files/values';
import { iconOf, iconType } from '../../meta/images';
import { jsonLdOf } from '../../meta/json-ld';
import { pagePath } from '../../meta/page';
import { socialTagsOf } from '../../meta/social-tags';
import { type PageSummary, summaryOf } from '../../meta/summary';
import { attribute, escape, escapeJson } from './markup';
import type { Page } from './page';

/** The part of `{{ghost_head}}` that describes this page. An error page has none. */
export function headMetadata(page: Page, wants: (part: string) => boolean): string[] {
  if (page.contexts.length === 0) return [];
  const summary = summaryOf(page);
  page.noteImages(summary.images);
  const tags = [...(wants('metadata') ? basics(page, summary) : []), ...neighbourLinks(page)];
  if (page.contexts.includes('paged')) return tags;

  for (const [name, content] of wants('social_data') ? socialTagsOf(page, summary) : []) {
    const kind = name.startsWith('twitter') ? 'name' : 'property';
    if (content !== undefined) tags.push(`<meta ${kind}="${name}" content="${escape(content)}">`);
  }
  const jsonLd = wants('schema') && jsonLdOf(page, summary);
  if (jsonLd) {
    const json = escapeJson(JSON.stringify(jsonLd, null, 4), /[<>\u2028\u2029]/g, String);
    tags.push(`<script type="application/ld+json">\n${json}\n    </script>`);
  }
  return tags;
}

function basics({ site, contexts }: Page, { description, canonicalUrl }: PageSummary): string[] {
  const icon = site.settings.icon && iconOf(site);
  const isPreview = contexts.includes('preview');
  return [
    description && `<meta name="description" content="${escape(description)}">`,
    icon && `<link rel="icon" href="${attribute(icon)}" type="image/${iconType(icon)}">`,
    `<link rel="canonical" href="${escape(canonicalUrl)}">`,
    isPreview && '<meta name="robots" content="noindex,nofollow">',
    `<meta name="referrer" content="${isPreview ? 'same-origin' : 'no-referrer-when-downgrade'}">`,
  ].filter((tag): tag is string => !!tag);
}

function neighbourLinks({ site, path, data }: Page): string[] {
  return ['prev', 'next'].flatMap((rel) => {
    const number = fieldsOf(data.pagination)[rel];
    if (typeof number !== 'number') return [];
    return `<link rel="${rel}" href="${escape(site.url.to(pagePath(path, number), true))}">`;
  });
}
