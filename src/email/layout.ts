/** The email of a theme that has no email.hbs. */
import type { Entry } from '../content/store';
import type { SiteState } from '../site/site-state';
import { element, openTag } from '../sources/editors/cards';
import { escapeHtml } from '../util/escape';
import type { CardContext } from './cards';
import { type EmailNewsletter, siteTitle } from './choose';
import { button, card, cell, COLUMN, part, row } from './markup';

export interface LayoutData extends CardContext {
  readonly entry: Entry;
  readonly newsletter: EmailNewsletter;
  readonly subject: string;
  readonly preheader: string;
  /** As HTML. */
  readonly content: string;
}

const link = (href: string, html: string): string => element('a', { href }, html);

export function builtInEmail(site: SiteState, data: LayoutData): string {
  const { newsletter, phrase } = data;
  const links = [
    link('%%{unsubscribe_url}%%', phrase('Unsubscribe')),
    link('%%{manage_account_url}%%', phrase('Your account')),
  ];
  const footer =
    part('footer-content', newsletter.footer_content) +
    element('div', {}, [escapeHtml(siteTitle(site)), ...links].join(' · '));
  const sections = [
    section('header', masthead(site, newsletter) + heading(site, data) + featureImage(data)),
    section('content', data.content),
    section('end', part('footer', footer)),
  ];
  return `<!DOCTYPE html>
<html lang="${escapeHtml(site.services.settings.locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(data.subject)}</title>
</head>
<body>
<div hidden style="display: none; mso-hide: all">${escapeHtml(data.preheader)}</div>
${row([cell(sections.join('\n'))], { class: 'page' })}
</body>
</html>
`;
}

/** What stands in for the text below the paywall. */
export function upgradeBlock({ postUrl, phrase }: CardContext): string {
  const html =
    part('card-title', phrase('There is more to this post')) +
    part('card-text', phrase('Your plan does not include the rest of it.')) +
    button(`${postUrl}#/portal/account/plans`, phrase('See the plans'), { align: 'center' });
  return card(html, { class: 'frame upgrade', align: 'center' });
}

/** Outlook knows no `max-width`, and gets a table of its own. */
function section(name: string, html: string): string {
  const text = cell(html, {
    class: 'text',
    dir: 'auto',
    align: 'left',
    style: 'text-align: start',
  });
  const column = `<!--[if mso]><table width="${COLUMN}"><tr><td><![endif]-->${row([text], { class: 'column' })}<!--[if mso]></td></tr></table><![endif]-->`;
  return html && row([cell(column, { class: `section ${name}`, align: 'center' })]);
}

function masthead(site: SiteState, newsletter: EmailNewsletter): string {
  const { settings, url } = site.services;
  const home = url.to('/', true);
  const picture = (src: string | null | false, width: number): string =>
    src ? part('picture', link(home, openTag('img', { src, width, alt: '' }))) : '';
  const names = [
    newsletter.show_header_title && siteTitle(site),
    newsletter.show_header_name && newsletter.name,
  ];
  const [first = '', second = ''] = names.flatMap((name) => (name ? escapeHtml(name) : []));
  return part(
    'masthead',
    picture(newsletter.header_image, COLUMN) +
      picture(newsletter.show_header_icon && settings.icon, 48) +
      part('site-title', first && link(home, first)) +
      part('small', second),
  );
}

function heading(site: SiteState, { entry, newsletter, postUrl, phrase }: LayoutData): string {
  if (!newsletter.show_post_title_section) return '';
  const { settings, dates } = site.services;
  const { title, custom_excerpt: excerpt, published_at: published } = entry.record;
  const place = { locale: settings.locale, zone: settings.timezone };
  const details = [
    escapeHtml(entry.authors.map(({ name }) => name).join(', ')),
    escapeHtml(dates.format(published ?? site.clock(), 'LL', place)),
    link(postUrl, phrase('Read online')),
  ];
  return part(
    'heading',
    element('h1', {}, link(postUrl, escapeHtml(title))) +
      part('excerpt', newsletter.show_excerpt ? escapeHtml(excerpt ?? '') : '') +
      part('small', details.join(' · ')),
  );
}

function featureImage({ entry: { record }, newsletter }: LayoutData): string {
  if (!newsletter.show_feature_image || !record.feature_image) return '';
  const alt = record.feature_image_alt ?? '';
  const picture = openTag('img', { src: record.feature_image, width: COLUMN, alt });
  return part('feature', picture + part('caption', record.feature_image_caption ?? ''));
}
