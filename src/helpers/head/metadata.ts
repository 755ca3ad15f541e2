import { fieldsOf } from '../../util/values';
import { iconOf, iconType } from '../../meta/images';
import { jsonLdOf } from '../../meta/json-ld';
import { pagePath } from '../../meta/page';
import { type PageMetadata, metadataOf } from '../../meta/metadata';
import { markdownAddress, NO_ADDRESS } from '../../router/addresses';
import { metaTag, socialTags } from './social';
import { attribute, escape } from '../shared/markup';
import type { Page } from '../runtime/page';
import { escapeJson } from '../../util/escape';
import type { HeadPartFilter } from './parts';

const UNSAFE_IN_SCRIPT = /[<>\u2028\u2029]/g;

/** The tags of `{{ghost_head}}` that describe this page. An error page has none. */
export function headMetadata(page: Page, includes: HeadPartFilter): string[] {
  if (page.contexts.length === 0) return [];
  const summary = metadataOf(page);
  const isFirstPage = !page.is.paged;
  const tags = [
    ...(includes('metadata') ? basicTags(page, summary) : []),
    paginationLink(page, 'prev'),
    paginationLink(page, 'next'),
    ...(isFirstPage && includes('social_data') ? socialTags(page, summary) : []),
    isFirstPage && includes('schema') ? jsonLdScript(page, summary) : '',
  ];
  return tags.filter(Boolean);
}

function basicTags(page: Page, summary: PageMetadata): string[] {
  const { site, contexts } = page;
  const isPreview = contexts.includes('preview');
  const icon = site.settings.icon && iconOf(site);
  return [
    metaTag('name', 'description', summary.descriptions.plain),
    icon ? `<link rel="icon" href="${attribute(icon)}" type="image/${iconType(icon)}">` : '',
    `<link rel="canonical" href="${escape(summary.canonicalUrl)}">`,
    markdownLink(page),
    metaTag('name', 'robots', isPreview ? 'noindex,nofollow' : undefined),
    metaTag('name', 'referrer', isPreview ? 'same-origin' : 'no-referrer-when-downgrade'),
  ];
}

function markdownLink({ site, is, data }: Page): string {
  const { visibility, status = 'published', url } = fieldsOf(data.post);
  const isOpenPost = is.post && visibility === 'public' && status === 'published';
  if (!site.hasMarkdownPages || !isOpenPost || String(url).endsWith(NO_ADDRESS)) return '';
  return `<link rel="alternate" type="text/markdown" href="${escape(markdownAddress(String(url)))}">`;
}

function paginationLink({ site, path, data }: Page, rel: 'prev' | 'next'): string {
  const number = fieldsOf(data.pagination)[rel];
  if (typeof number !== 'number') return '';
  return `<link rel="${rel}" href="${escape(site.url.to(pagePath(path, number), true))}">`;
}

function jsonLdScript(page: Page, summary: PageMetadata): string {
  const fields = jsonLdOf(page, summary);
  if (!fields) return '';
  const json = escapeJson(JSON.stringify(fields, null, 4), UNSAFE_IN_SCRIPT);
  return `<script type="application/ld+json">\n${json}\n    </script>`;
}
