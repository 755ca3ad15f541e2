import { fieldsOf } from '../../files/values';
import { iconOf, iconType } from '../../meta/images';
import { jsonLdOf } from '../../meta/json-ld';
import { pagePath } from '../../meta/page';
import { type PageSummary, summaryOf } from '../../meta/summary';
import { socialTags } from './head-social';
import { attribute, escape, escapeJson } from './markup';
import type { Page, Services } from './page';

export type MetadataParts = Readonly<Record<'metadata' | 'social_data' | 'schema', boolean>>;

/** What comes before each tag of the head. */
export const NEW_LINE = '\n    ';
const TAG_START = new RegExp(`${NEW_LINE}(?=<\\w)`);
const UNSAFE_IN_SCRIPT = /[<>\u2028\u2029]/g;

/**
 * The part of `{{ghost_head}}` that describes this page, with each tag on a new line. An error page
 * has none.
 */
export function headMetadata(page: Page, wanted: MetadataParts): string {
  if (page.contexts.length === 0) return '';
  const summary = summaryOf(page);
  page.noteImages(summary.images);
  let tags = wanted.metadata ? basics(page, summary) : '';
  if (page.data.pagination) tags += neighbourLink(page, 'prev') + neighbourLink(page, 'next');
  if (page.is.paged) return tags;

  if (wanted.social_data) tags += socialTags(page, summary);
  const json = wanted.schema && jsonLdOf(page, summary);
  if (!json) return tags;
  return `${tags}
    <script type="application/ld+json">\n${escapeJson(json, UNSAFE_IN_SCRIPT, String)}
    </script>`;
}

/** Finds the tags again, for plugins. Text in them has no `<`, since it is escaped. */
export function metadataTags(metadata: string): string[] {
  return metadata.split(TAG_START).slice(1);
}

function basics({ site, contexts }: Page, { descriptions, canonicalUrl }: PageSummary): string {
  const { plain } = descriptions;
  const description = plain ? `\n    <meta name="description" content="${escape(plain)}">` : '';
  const icon = site.settings.icon ? site.memos.ofSite(iconLink) : '';
  const policy = contexts.includes('preview')
    ? '<meta name="robots" content="noindex,nofollow">\n    <meta name="referrer" content="same-origin">'
    : '<meta name="referrer" content="no-referrer-when-downgrade">';
  return `${description}${icon}
    <link rel="canonical" href="${escape(canonicalUrl)}">
    ${policy}`;
}

function iconLink(site: Services): string {
  const icon = iconOf(site);
  return `\n    <link rel="icon" href="${attribute(icon)}" type="image/${iconType(icon)}">`;
}

function neighbourLink({ site, path, data }: Page, rel: 'prev' | 'next'): string {
  const number = fieldsOf(data.pagination)[rel];
  if (typeof number !== 'number') return '';
  return `\n    <link rel="${rel}" href="${escape(site.url.to(pagePath(path, number), true))}">`;
}
