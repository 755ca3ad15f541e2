import { type Fields, recordsOf } from '../../files/values';
import { encodedUrl, linkClasses, navigationUrl } from '../kit/links';
import { escape } from '../kit/markup';
import type { Page } from '../kit/page';

export function navigation(scope: Fields, page: Page): string {
  const { url, settings } = page.site;
  const items = recordsOf(scope.navigation).map((item) => {
    const href = (absolute: boolean): string =>
      encodedUrl(navigationUrl(String(item.url), url, absolute));
    const classes = linkClasses(page, href(false), { class: `nav-${escape(item.slug)}` });
    const text = settings.labs.navigationIcons ? withIcon(item) : escape(item.label);
    return `    <li class="${classes.join(' ')}"><a href="${href(true)}">${text}</a></li>\n`;
  });
  return `<ul class="nav">\n${items.join('')}</ul>\n`;
}

function withIcon({ icon, iconAlt, label }: Fields): string {
  return (
    (icon ? `<img class="nav-icon" src="${escape(icon)}" alt="${escape(iconAlt)}">` : '') +
    (label ? `<span class="nav-label">${escape(label)}</span>` : '')
  );
}
